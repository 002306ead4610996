import type { Topic } from './findTopics';
import { dependenciesOf } from '../sliceSchema';
import { plural } from '../../common/text/wording';
import { memberCoordinate, parseCoordinate } from '../../schema/coordinate';
import { namedType } from '../../schema/typeRef';
import {
  type Schema,
  type Member,
  type Definition,
  rootOperation,
  hasFields,
  findMember,
  byName,
} from '../../schema/model';
import type { TypeGraph } from '../graph/TypeGraph';

const LARGEST_VALUE = 16;
const IDENTIFYING = /^(?:id|name|title|login|slug|key)$/;

/**
 * A valid schema of some operations and what they need. A type for which `elsewhere` gives a place is cut
 * down to what identifies it, with a comment, and nothing is followed from it.
 */
export function excerpt(
  graph: TypeGraph,
  coordinates: readonly string[],
  elsewhere: (type: string) => string | undefined,
): Schema {
  const { definitions, roots, unknownFacts } = graph.schema;
  const wanted = new Set(coordinates);
  const isLeaf = ({ type = '' }: Member): boolean =>
    ['scalar', undefined].includes(definitions.get(namedType(type))?.kind);
  const lightest = (fields: readonly Member[]): Member[] =>
    fields.toSorted((a, b) => Number(isLeaf(b)) - Number(isLeaf(a)) || a.args.length - b.args.length).slice(0, 1);

  /** A price, an address or an error is of no use in part, and leads to nothing large. */
  const isValue = ({ name, members }: Definition): boolean =>
    members.length <= LARGEST_VALUE &&
    [...graph.links(name, 'out').keys()].every((other) =>
      definitions.get(other)?.members.every((field) => field.name !== 'id'),
    );

  function partOf(type: Definition): Definition {
    const isRoot = rootOperation(roots, type.name) !== undefined;
    const place =
      hasFields(type) && graph.isDrawable(type.name) && !isRoot && !isValue(type) ? elsewhere(type.name) : undefined;
    if (!isRoot && place === undefined) return type;
    const kept = type.members.filter(
      (field) =>
        wanted.has(memberCoordinate(type.name, field.name)) ||
        (!isRoot && IDENTIFYING.test(field.name) && isLeaf(field)),
    );
    const members = kept.length > 0 ? kept : lightest(type.members);
    const rest = type.members.length - members.length;
    return {
      ...type,
      members,
      comment: rest === 0 ? undefined : `Cut: ${plural(rest, 'more field')} in ${place ?? 'the whole schema'}.`,
    };
  }

  const parts = new Map<string, Definition>();
  // Every schema needs a query root.
  const queue = new Set([
    roots.query ?? '',
    ...coordinates.map((one) => parseCoordinate(one, (name) => definitions.has(name)).definition),
  ]);
  for (const name of queue) {
    const type = definitions.get(name);
    if (type === undefined) continue;
    const part = partOf(type);
    parts.set(name, part);
    for (const next of dependenciesOf({ ...part, interfaces: [] })) queue.add(next);
  }

  const fulfils = (type: Definition, name: string): boolean =>
    type.kind === 'object' &&
    parts.get(name)?.members.every((promised) => {
      const field = findMember(type, promised.name);
      return (
        field !== undefined &&
        namedType(field.type ?? '') === namedType(promised.type ?? '') &&
        (!field.deprecation || promised.deprecation !== undefined)
      );
    }) === true;
  const kept = [...definitions.keys()].flatMap((name) => parts.get(name) ?? []);
  return {
    unknownFacts,
    roots: Object.fromEntries(Object.entries(roots).filter(([, name]) => parts.has(name))),
    definitions: byName(
      kept.map((type) => ({
        ...type,
        isExtension: undefined,
        interfaces: type.interfaces.filter((name) => fulfils(type, name)),
      })),
    ),
  };
}

export function topicExcerpt(
  graph: TypeGraph,
  topics: readonly Topic[],
  { name, operations, nestedQueries }: Topic,
): Schema {
  const owners = new Map(topics.flatMap((topic) => topic.types.map((type) => [type, topic.name])));
  return excerpt(
    graph,
    [...operations, ...nestedQueries.flatMap((field) => [field.via, field])].map(({ coordinate }) => coordinate),
    (type) => ((owners.get(type) ?? name) === name ? undefined : `the topic ${owners.get(type)}`),
  );
}
