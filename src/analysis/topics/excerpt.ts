import { parseCoordinate } from '../../schema/coordinate';
import { byName, findMember, type Definition, type Schema } from '../../schema/model';
import { namedType } from '../../schema/typeRef';
import type { TypeGraph } from '../graph/TypeGraph';
import { dependenciesOf } from '../sliceSchema';
import type { Topic } from './findTopics';
import { typeCutter } from './typeCutter';

/** A valid schema of some operations and what they need. A type for which `elsewhere` gives a place is cut short. */
export function excerpt(
  graph: TypeGraph,
  coordinates: readonly string[],
  elsewhere: (type: string) => string | undefined,
): Schema {
  const { definitions, roots, unknownFacts } = graph.schema;
  const partOf = typeCutter(graph, new Set(coordinates), elsewhere);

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
