import { wordsOf } from '../../common/text/words';
import { directiveName } from '../../schema/builtIns';
import { directiveArguments } from '../../schema/directiveArguments';
import { isRequired, type Definition, type Member } from '../../schema/model';
import { namedType } from '../../schema/typeRef';
import type { TypeGraph } from '../graph/TypeGraph';

/** An argument of the root field `field`, or a field of the input type `holder`, `depth` inputs down. */
export interface IdInput {
  readonly field: Member;
  readonly input: Member;
  readonly holder?: Definition;
  readonly depth: number;
}

/** Words that say what part an ID plays, and not what it is of: `addedLabelIds`, `newParentId`. */
const ROLES: ReadonlySet<string> = new Set(
  wordsOf(
    'add added remove removed new old parent child target source base head from to default related next previous after before',
  ),
);

const VERSION = /V\d$/;

export function holdsId({ schema }: TypeGraph, { name, type = '' }: Member): boolean {
  const kind = schema.definitions.get(namedType(type))?.kind ?? 'scalar';
  const isNamedSo = /^ids?$|(?:[a-z\d]Id|[a-z\d]ID|_id)s?$/.test(name) && namedType(type) !== 'Boolean';
  return kind === 'scalar' && name !== 'clientMutationId' && (namedType(type) === 'ID' || isNamedSo);
}

/** The type whose ID an input holds. Nothing where the evidence is weak. */
export function typeOfId(graph: TypeGraph, id: IdInput): string | undefined {
  const words = wordsOf(id.input.name.replace(/(?:^id|Id|ID|_id)s?$/, ''));
  if (words.includes('external')) return undefined;
  const type = declaredType(id.input) ?? (words.length === 0 ? ofBareId(graph, id) : ofNamedId(graph, id, words));
  // Every type is a `Node`.
  return type !== undefined && type !== 'Node' && !type.endsWith('Error') && hasId(graph, type) ? type : undefined;
}

function hasId(graph: TypeGraph, name: string): boolean {
  const type = graph.isDrawable(name) ? graph.schema.definitions.get(name) : undefined;
  return type !== undefined && (type.kind !== 'object' || type.members.some((field) => holdsId(graph, field)));
}

/** The words for the thing in "The ID of the order to cancel" or "The order's ID". */
function describedWords({ description = '' }: Member): string[] {
  const [, phrase = ''] =
    /\b(?:IDs?|identifiers?) of (?:an? |the )?([\w ]+)/i.exec(description) ??
    /^(?:The |List of )?(?!The )([\w ]+?)(?:'s)? (?:Node )?IDs?\b/i.exec(description) ??
    [];
  return wordsOf(phrase.split(/ (?:to|that|which|where|whose|for|in|with|on|from|\w+ed|being) /)[0] ?? '');
}

/** GitHub's SDL says it with `@possibleTypes`. */
function declaredType({ directives = [] }: Member): string | undefined {
  const applied = directives.find((one) => directiveName(one) === '@possibleTypes');
  const { abstractType, concreteTypes } = directiveArguments(applied ?? '');
  const [only, other] = Array.isArray(concreteTypes) ? (concreteTypes as unknown[]) : [];
  const type = abstractType ?? (other === undefined ? only : undefined);
  return typeof type === 'string' ? type : undefined;
}

/** By the field that the operation's subject has of that name, then by the type of that name, then by all fields of that name, and last by the description. */
function ofNamedId(graph: TypeGraph, id: IdInput, words: readonly string[]): string | undefined {
  const subjects = subjectsOf(graph, id);
  const payload = namedType(id.field.type ?? '');
  const owners = graph.helpers.get(payload) === 'payload' ? [...subjects, payload] : subjects;
  for (let start = 0; start < words.length; start += 1) {
    const name = words.slice(start).join(' ');
    const fields = fieldsByWords(graph).get(name);
    const isOwn = (type: string): boolean => endsWith(type, name);
    const found =
      owners.map((owner) => fields?.get(owner)).find(Boolean) ??
      subjects.find((type) => wordsOf(type.replace(VERSION, '')).join(' ') === name) ??
      subjects.find(isOwn) ??
      graph.typeCalled(name) ??
      subjects.map((subject) => graph.typeCalled(`${wordsOf(subject).join(' ')} ${name}`)).find(Boolean) ??
      (ROLES.has(name) ? undefined : agreedType(fields));
    if (found !== undefined) return found;
    // A string such as `slackChannelId` may well belong to another system.
    if (!ROLES.has(words[start] ?? '') && namedType(id.input.type ?? '') !== 'ID') break;
  }
  const described = describedWords(id.input).join(' ');
  return namedType(id.input.type ?? '') === 'ID' ? graph.typeCalled(described) : undefined;
}

/** Whether a type's name ends in these words, but for a version: `ProjectV2` is a project. */
function endsWith(type: string, words: string): boolean {
  return ` ${wordsOf(type.replace(VERSION, '')).join(' ')}`.endsWith(` ${words}`);
}

function ofBareId(graph: TypeGraph, id: IdInput): string | undefined {
  const { field, input, holder, depth } = id;
  // `postsByUser(id:)` takes a user's.
  const [, key] = / (?:by|for|of) (?!(?:id|pk)$)(.+)$/.exec(wordsOf(field.name).join(' ')) ?? [];
  if (key !== undefined && depth === 0 && input.description === undefined) return graph.typeNamedIn(key);
  const subjects = subjectsOf(graph, id);
  const subject = depth < 2 ? subjects[0] : holder && graph.typeNamedIn(holder.name);
  const words = describedWords(input);
  const text = words.join(' ');
  const result = namedType(field.type ?? '');
  // The description decides between the order and its line in `orderLinesCreate`.
  const described =
    (graph.helpers.get(result) === 'payload' ? fieldsByWords(graph).get(text)?.get(result) : undefined) ??
    graph.typeCalled(text) ??
    subjects.find((type) => endsWith(type, text)) ??
    graph.typeNamedIn(text);
  // The client may choose the ID of what it makes: "The id for the attachment".
  const isMaking =
    wordsOf(`${field.name} ${holder?.name ?? ''}`).some((word) => /^(?:create|insert)$/.test(word)) ||
    /\bid for\b/i.test(input.description ?? '');
  if (isMaking) return described !== subject || (depth === 0 && isRequired(input)) ? described : undefined;
  if (subject === undefined) return described;
  if (endsWith(subject, text) || (subject === result && subject.startsWith(described ?? ' '))) return subject;
  // Where the description and the name disagree, either may be the wrong one.
  if (described !== undefined) return subjects.includes(described) ? described : undefined;
  return words.length === 0 || wordsOf(subject).some((word) => words.includes(word)) ? subject : undefined;
}

/** What the operation and the input are about, the likeliest first. */
function subjectsOf(graph: TypeGraph, { field, holder, depth }: IdInput): string[] {
  const [named, ofHolder] = [field.name, holder?.name ?? ''].map((name) => graph.typeNamedIn(name));
  const results = graph.carriedBy(namedType(field.type ?? '')).filter((type) => hasId(graph, type));
  // `scene(id:)` may give a `VideoScene`, whatever else is called `Scene`.
  const isResultMeant = results.length === 1 && (results[0] ?? '').toLowerCase().includes((named ?? '').toLowerCase());
  const ofField = [...(isResultMeant ? results : [named, ...results]), ...graph.typesNamedIn(field.name)];
  return [...new Set(depth < 2 ? [...ofField, ofHolder] : [ofHolder, ...ofField])].filter((one) => one !== undefined);
}

/** The type that all the fields give. One field alone may be a coincidence. */
function agreedType(fields: ReadonlyMap<string, string> | undefined): string | undefined {
  const [type, other] = new Set(fields?.values());
  return other === undefined && (fields?.size ?? 0) > 1 ? type : undefined;
}

type FieldsByWords = ReadonlyMap<string, ReadonlyMap<string, string>>;
const indexes = new WeakMap<TypeGraph, FieldsByWords>();

/** By the words of a field's name and then by its owner, the type with an ID that it gives. */
function fieldsByWords(graph: TypeGraph): FieldsByWords {
  const known = indexes.get(graph);
  if (known !== undefined) return known;
  const { definitions } = graph.schema;
  const index = new Map<string, Map<string, string>>();
  for (const { kind, name: owner, members } of definitions.values()) {
    if (kind !== 'object' && kind !== 'interface') continue;
    for (const { name, type = '', deprecation } of members) {
      if (deprecation !== undefined) continue;
      const [given, other] = graph.carriedBy(namedType(type));
      if (given === undefined || other !== undefined || !hasId(graph, given)) continue;
      const words = wordsOf(name).join(' ');
      index.set(words, (index.get(words) ?? new Map<string, string>()).set(owner, given));
    }
  }
  indexes.set(graph, index);
  return index;
}
