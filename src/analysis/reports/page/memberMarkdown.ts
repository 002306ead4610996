import { capitalize, listSome } from '../../../common/text/wording';
import { wordsOf } from '../../../common/text/words';
import { isBuiltIn } from '../../../schema/builtIns';
import { argumentCoordinate } from '../../../schema/coordinate';
import { isGenerated } from '../../../schema/helperTypes';
import { MEMBER_NAMES } from '../../../schema/kindNames';
import { hasFields, type Definition, type Member, type Schema } from '../../../schema/model';
import { operationOwnersOf } from '../../../schema/namespaces';
import { isErrorField } from '../../../schema/payloadErrors';
import { namedType } from '../../../schema/typeRef';
import { stepCoordinate } from '../../graph/routes';
import { code, codeSpan, fenced } from '../markdown';
import { memberList, signature, typeBlock } from './members';
import { bullets, howToAsk, pageHead, reference, section, type PageData } from './PageData';
import { Room, type Part } from './Room';

/** The inputs of a generated API reach every other, and no page has room for more than this. */
const MOST_INPUTS = 150;
/** What a type costs besides its members. */
const HEADING_LINES = 10;

/** An operation or a field: what it takes and gives, where its IDs come from, and an example. */
export function fieldMarkdown(data: PageData, coordinate: string, owner: Definition, field: Member): string[] {
  const { schema, analyser } = data;
  const operation = operationOwnersOf(schema).get(owner.name);
  const head = pageHead(
    data,
    coordinate,
    operation ? `A ${operation}.` : `A field of ${reference(data, owner.name)}.`,
    field,
  );
  const tail = [
    ...section('Where the IDs come from', [operation ? idSources(data, coordinate) : '']),
    ...section('Example', examples(data, coordinate)),
    ...section('Guides', [bullets(data.site?.guidesOf(coordinate) ?? [])]),
  ];
  const args = field.args.map((one): Part => ({
    name: argumentCoordinate(coordinate, one.name),
    write: (detail) => memberList([one], detail),
  }));
  const [direct = [], ...deeper] = inputsByDepth(data, field.args);
  const [result] = definitionsOf(schema, [field]);
  const [main, ...others] = mainTypes(data, coordinate, field).filter((type) => type !== result);
  const errors = definitionsOf(schema, result?.members.filter(isErrorField) ?? []).filter(
    (type) => type !== main && type !== result && !others.includes(type),
  );

  const inputs = direct.filter(({ kind }) => kind === 'input').map(partOf);
  const own = [...args, ...inputs];
  const nested = [...direct.filter(({ kind }) => kind !== 'input'), ...deeper.flat()].map(partOf);
  const given = [result, main].flatMap((type) => (type && !direct.includes(type) ? partOf(type) : []));
  const further = [...errors, ...others].map(partOf);
  const all = [...own, ...nested, ...given, ...further];
  const possible = result?.kind === 'interface' ? (analyser.possibleTypes().get(result.name) ?? []) : [];
  const returns =
    code(field.type ?? '') +
    (possible.length > 0 ? `, which ${listSome(possible.toSorted().map((name) => code(name)))} implement` : '');
  const room = new Room([...head, returns, ...tail]);
  room.require([...args, ...given]);
  room.offer(own, 'names');
  // The descriptions of a generated filter only repeat its names.
  room.offer(
    own.filter(({ name }) => !direct.some((type) => type.name === name && isGenerated(type))),
    'short',
  );
  room.offer([...nested, ...further], 'names');
  room.offer(
    all.filter((part) => room.has(part)),
    'short',
  );
  // Descriptions are shortened before names are dropped.
  if (all.every((part) => room.has(part))) room.spendOn(all);
  return [
    ...head,
    ...section('Arguments', [room.textsOf(args).join('\n'), ...room.textsOf([...inputs, ...nested])]),
    ...section('Returns', [returns, ...room.textsOf([...given, ...further])]),
    ...tail,
    ...room.leftOut([...given, ...own, ...further, ...nested], (name) => howToAsk(data, name)),
  ];
}

/** An argument, an input field or an enum's value, with the type that it takes. */
export function inputMarkdown(data: PageData, coordinate: string, owner: Definition, input: Member): string[] {
  const noun = hasFields(owner) ? 'argument' : MEMBER_NAMES[owner.kind];
  const head = pageHead(data, coordinate, `${capitalize(noun)} ${codeSpan(signature(input, 'full'))}.`, input);
  const parts = definitionsOf(data.schema, [input]).map(partOf);
  const room = new Room(head);
  room.spendOn(parts);
  return [...head, ...section('Takes', room.textsOf(parts)), ...room.leftOut(parts, (name) => howToAsk(data, name))];
}

function partOf(type: Definition): Part {
  return { name: type.name, write: (detail) => typeBlock(type, detail) };
}

/** The types of some members, each once, but for the built-in scalars. */
function definitionsOf({ definitions }: Schema, members: readonly Member[]): Definition[] {
  const types = members.flatMap(({ type = '' }) => definitions.get(namedType(type)) ?? []);
  return [...new Set(types)].filter((type) => !isBuiltIn(type));
}

/** At each depth, those come first that the schema uses the most for their size, as a comparator does. */
function inputsByDepth({ schema, analyser }: PageData, args: readonly Member[]): Definition[][] {
  const worth = ({ name, members }: Definition): number =>
    analyser.references(name).length / (members.length + HEADING_LINES);
  const seen = new Set<Definition>();
  const depths: Definition[][] = [];
  for (let members = args; members.length > 0 && seen.size < MOST_INPUTS;) {
    const types = definitionsOf(schema, members).filter((type) => !seen.has(type));
    for (const type of types) seen.add(type);
    depths.push(types.toSorted((a, b) => worth(b) - worth(a)));
    members = types.flatMap((type) => (type.kind === 'input' ? type.members : []));
  }
  return depths;
}

/** What a result carries. The type that the field is named after comes first. */
function mainTypes({ schema: { definitions }, analyser }: PageData, coordinate: string, field: Member): Definition[] {
  const words = wordsOf(field.name);
  const likeness = ({ name }: Definition): number =>
    wordsOf(name).reduce((sum, word) => sum + (words.includes(word) ? 2 : -1), 0);
  const known = (names: readonly string[]): Definition[] => names.flatMap((name) => definitions.get(name) ?? []);
  const result = namedType(field.type ?? '');
  const carried = known(analyser.resultsOf(coordinate).filter((name) => name !== result)).toSorted(
    (a, b) => likeness(b) - likeness(a),
  );
  const members = known([...known([result]), ...carried.slice(0, 1)].flatMap(({ unionMembers }) => unionMembers));
  const uses = ({ name }: Definition): number => analyser.references(name).length;
  return [...new Set([...carried, ...members.toSorted((a, b) => uses(b) - uses(a))])];
}

function idSources(data: PageData, coordinate: string): string {
  return bullets(
    data.analyser.idSources(coordinate).map(({ path, type, steps }) => {
      const route = steps.map((step) => code(stepCoordinate(step))).join(' → ');
      return `${code(path)}: ${code(type)}${route && `, from ${route}`}`;
    }),
  );
}

function examples({ analyser, site }: PageData, coordinate: string): string[] {
  const own = site?.examplesOf(coordinate) ?? [];
  const madeUp = own.length === 0 ? analyser.operation(coordinate, 0) : undefined;
  const headers = site?.headers?.map((header) => code(header.join(': '))).join(', ');
  return [...own, ...(madeUp ? [{ ...madeUp, response: undefined }] : [])].flatMap(({ query, variables, response }) => [
    fenced('graphql', query),
    ...(variables === '' ? [] : [madeUp ? 'Variables, with made-up values:' : 'Variables:', fenced('json', variables)]),
    ...(headers ? [`Headers: ${headers}`] : []),
    ...(response === undefined ? [] : ['Response:', fenced('json', response)]),
  ]);
}
