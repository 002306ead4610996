import { itemType } from '../../schema/typeRef';
import { MAIN_TYPE_COUNT } from '../graph/importance';
import type { TypeGraph } from '../graph/TypeGraph';
import { describeField, type TopicOperation } from './operations';

/**
 * Some APIs keep their queries one level down, under a `shop` or a `viewer` that is the only way to several main types.
 * This gives the fields with arguments of such a query's type.
 */
export function findNestedQueries(
  operations: readonly TopicOperation[],
  graph: TypeGraph,
  importance: ReadonlyMap<string, number>,
): TopicOperation[] {
  const given = new Set(operations.flatMap(({ types }) => types));
  const hidden = [...importance.keys()].slice(0, MAIN_TYPE_COUNT).filter((type) => !given.has(type));
  const entrances = new Map<string, TopicOperation>();
  // The fields of a namespace, which has a category, are operations already.
  for (const operation of operations.filter((one) => isSingleton(one) && one.category === undefined)) {
    const [type = ''] = operation.types;
    if (!entrances.has(type) && hidden.filter((other) => graph.links(type, 'out').has(other)).length > 1)
      entrances.set(type, operation);
  }
  return [...entrances].flatMap(([type, via]) =>
    (graph.schema.definitions.get(type)?.members ?? [])
      .filter(({ args }) => args.length > 0)
      .map((field) => ({ ...describeField(graph, 'query', type, field), via })),
  );
}

/** A query for the one thing of its kind. */
export function isSingleton({ operation, field }: TopicOperation): boolean {
  return operation === 'query' && field.args.length === 0 && itemType(field.type ?? '') === undefined;
}
