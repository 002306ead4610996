import { capitalize } from '../../common/text/wording';
import { splitWords } from '../../common/text/words';
import { operationNamed, tryParseDocument, variablesOf } from '../operations/documents';
import { exampleScalar } from './exampleScalar';
import { isRequired, type Definition, type Member, type Schema, type TypeRef } from '../../schema/model';
import { isSpellable } from '../../schema/names';
import { itemType, namedType, nullable } from '../../schema/typeRef';

export interface ExampleSchema {
  readonly definitions: Pick<Schema['definitions'], 'get'>;
  /** The main types, the most important first. */
  readonly importance?: ReadonlyMap<string, number>;
}

/** Only an invalid schema requires more: its input objects require each other. */
const MAX_DEPTH = 100;
const MAX_VALUES = 2000;

const TEXT_NAMES = ['name', 'title', 'body', 'content', 'text', 'note', 'email', 'userEmail', 'label', 'description'];

/** The JSON of example values for the variables that a document's first operation requires. */
export function exampleVariables(schema: ExampleSchema, query: string): string {
  const document = tryParseDocument(query);
  const required = variablesOf(document && operationNamed(document, undefined)).filter(isRequired);
  const values = required.map((variable) => [variable.name, exampleValue(schema, variable)]);
  return required.length === 0 ? '' : JSON.stringify(Object.fromEntries(values), null, 2);
}

/** A JSON value for an input: what is required, and the input fields named in `through`, one a level. */
export function exampleValue(schema: ExampleSchema, input: Member, through: readonly string[] = []): unknown {
  let budget = MAX_VALUES;

  const valueOf = (member: Member, type: TypeRef, depth: number, step: number): unknown => {
    const { name, description } = member;
    // No cursor can be made up, and null means the first page.
    if (/^(?:after|before)$/.test(name) && /^(?:String|ID|\w*Cursor)$/.test(type)) return null;
    const item = itemType(type);
    const isOnRoute = step < through.length;
    const definition = schema.definitions.get(namedType(type));
    // An empty list ends the recursion of an input that requires a list of itself.
    if (item !== undefined)
      return depth > 1 && !isOnRoute && definition?.kind === 'input' ? [] : [valueOf(member, item, depth, step)];
    if (definition?.kind === 'enum') return preferred(definition.members)?.name ?? null;
    if (definition?.kind !== 'input') return exampleScalar(name, nullable(type), description);
    if (depth > MAX_DEPTH || (budget -= 1) < 0) return {};
    const required = chosenFields(schema, definition, through[step]);
    const isBare = definition.isOneOf || through.length > 0 || depth > 2 || (depth > 0 && required.length > 0);
    const fields =
      isBare && required.length > 0
        ? required
        : depth > 2
          ? []
          : [...required, ...startingFields(schema, definition, required)];
    return Object.fromEntries(
      fields.map((field) => [
        field.name,
        valueOf(field, field.type ?? '', depth + 1, field.name === through[step] ? step + 1 : Infinity),
      ]),
    );
  };
  return valueOf(input, input.type ?? '', 0, 0);
}

function chosenFields(schema: ExampleSchema, input: Definition, wanted: string | undefined): Member[] {
  const chosen = input.members.filter((field) => field.name === wanted || (!input.isOneOf && isRequired(field)));
  if (!input.isOneOf || chosen.length > 0) return chosen;
  const plain = input.members.filter(({ type = '' }) => schema.definitions.get(namedType(type))?.kind !== 'input');
  const one = preferred(plain) ?? preferred(input.members.filter(({ type = '' }) => nullable(type) !== input.name));
  return one === undefined ? [] : [one];
}

function preferred(members: readonly Member[]): Member | undefined {
  const usable = members.filter(isUsable);
  return (
    usable.find(({ name }) => /^(?:US|USD|EN|EN_US)$/i.test(name)) ??
    usable.find(({ name }) => !/unknown|unspecified|^none$/i.test(name)) ??
    members.find(isSpellable)
  );
}

/**
 * The optional fields that make an input do something. An empty filter means every row, a new thing
 * needs its text and what it belongs to, and a change needs its subject and a new value.
 */
function startingFields(
  schema: ExampleSchema,
  { name: type, members }: Definition,
  required: readonly Member[],
): Member[] {
  const usable = members.filter(
    (field) =>
      isUsable(field) &&
      !required.includes(field) &&
      field.name !== 'clientMutationId' &&
      field.defaultValue === undefined,
  );
  const single = usable.filter((field) => !itemType(field.type ?? ''));
  const plain = single.filter((field) => schema.definitions.get(namedType(field.type ?? ''))?.kind !== 'input');
  const find = (names: readonly string[], among: readonly Member[]): Member[] =>
    names.flatMap((name) => among.find((field) => field.name === name) ?? []).slice(0, 1);
  const equals = find(['_eq', 'eq', 'equalTo', 'equals'], plain);
  if (equals.length > 0) return equals;

  const words = splitWords(type);
  const isNew = words.some((word) => /^(?:create|insert|add|new)$/.test(word));
  const isChange = words.some((word) => /^(?:update|edit|patch|set)$/.test(word));
  const text = required.some(({ name }) => TEXT_NAMES.includes(name)) ? [] : find(TEXT_NAMES, plain);
  const value = plain.filter((field) => !isId(field)).slice(0, 1);
  if (required.length > 0) return !isNew && !isChange ? [] : text.length > 0 || !required.every(isId) ? text : value;
  if (isNew) return [...ownerId(schema, plain), ...(text.length > 0 ? text : value)];

  const id = /set_input$|Patch$/.test(type) ? [] : find(['id'], single);
  if (plain.length > 0)
    return [...id, ...[...text, ...value, ...plain.filter((field) => !id.includes(field))].slice(0, 1)];
  return id.length > 0 ? id : usable.filter(({ name }) => !/^_?(?:and|or|not)$/i.test(name)).slice(0, 1);
}

/** Of `issueId`, `projectId` and the like, the one that names the most important type. */
function ownerId({ importance = new Map() }: ExampleSchema, fields: readonly Member[]): Member[] {
  const byType = new Map(
    fields.filter(isId).map((field) => [
      splitWords(field.name)
        .filter((word) => word !== 'id')
        .map(capitalize)
        .join(''),
      field,
    ]),
  );
  return [...importance.keys()].flatMap((type) => byType.get(type) ?? []).slice(0, 1);
}

export function isId({ name, type = '' }: Member): boolean {
  return namedType(type).endsWith('ID') || /^(?:i?id|token|key|slug|uuid)$|(?:Id|_id|Path)$/.test(name);
}

/** Whether a maintainer would show it: it is not deprecated, and not described as internal or unfinished. */
export function isUsable(member: Member): boolean {
  const isInternal = /^\W*(?:internal(?: use)?(?: only)?|alpha|experiment(?:al)?|deprecated)\s*[\]):.*]/i.test(
    member.description ?? '',
  );
  return member.deprecation === undefined && isSpellable(member) && !isInternal;
}
