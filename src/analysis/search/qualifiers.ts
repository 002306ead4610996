import type { Member } from '../../schema/model';
import { namedType } from '../../schema/typeRef';
import type { TypeGraph } from '../graph/TypeGraph';
import { appliedNames } from '../graph/references';
import type { Entry } from './searchEntries';

const QUALIFIER = /(?<!\S)(returns|takes|directive):\s?(\S*)/gi;

/** Takes `returns:`, `takes:` and `directive:` out of a query, and gives the test that they make. */
export function readQualifiers(query: string, graph: TypeGraph): { text: string; accepts?: (entry: Entry) => boolean } {
  const tests = Array.from(query.matchAll(QUALIFIER), ([, key = '', value = '']) =>
    testOf(key.toLowerCase(), value, graph),
  );
  const text = query.replace(QUALIFIER, '').trim();
  return tests.length === 0 ? { text } : { text, accepts: (entry) => tests.every((test) => test(entry)) };
}

function testOf(key: string, value: string, graph: TypeGraph): (entry: Entry) => boolean {
  const { definitions } = graph.schema;
  const wanted = value.replace(/[@[\]!]/g, '').toLowerCase();
  if (key === 'directive') {
    const isWanted = (name: string): boolean =>
      definitions.has(`@${value.replace('@', '')}`)
        ? name.toLowerCase() === `@${wanted}`
        : name.toLowerCase().startsWith(`@${wanted}`);
    return ({ element }) => [...appliedNames(element)].some(isWanted);
  }
  // While the name is still being typed, its start is enough.
  const similar = [...definitions.keys()].filter((name) => name.toLowerCase().startsWith(wanted));
  const exact = similar.filter((name) => name.length === wanted.length);
  const types = new Set(exact.length > 0 ? exact : similar);
  const isOfType = ({ type = '' }: Pick<Member, 'type'>): boolean =>
    types.has(namedType(type)) || namedType(type).toLowerCase() === wanted;
  if (key === 'returns')
    return ({ kind, element }) =>
      kind === 'field' &&
      (isOfType(element) || graph.carriedBy(namedType(element.type ?? '')).some((name) => types.has(name)));

  const holders = new Set(
    [...definitions.values()]
      .filter(({ kind, members }) => kind === 'input' && members.some(isOfType))
      .map(({ name }) => name),
  );
  return ({ kind, element }) =>
    kind === 'field'
      ? (element as Member).args.some((argument) => isOfType(argument) || holders.has(namedType(argument.type ?? '')))
      : kind === 'inputField' && isOfType(element);
}
