import { namedType, itemType } from '../../schema/typeRef';
import { rootOperation, type Member } from '../../schema/model';
import type { TypeGraph } from './TypeGraph';

/**
 * How much each type matters, by structure alone: the types and root fields that lead to it, times the
 * square root of its fields times the types that it leads to. The most important comes first.
 */
export function rankTypes(graph: TypeGraph): Map<string, number> {
  const { definitions, roots } = graph.schema;
  const scores = [...definitions.values()]
    .filter(({ name }) => graph.isDrawable(name) && !rootOperation(roots, name))
    .map(({ name, members }): [string, number] => {
      let inward = 0;
      for (const [from, fields] of graph.links(name, 'in')) inward += rootOperation(roots, from) ? fields : 1;
      const score = Math.max(inward, 0.1) * Math.sqrt(members.length * (1 + graph.links(name, 'out').size));
      return [name, score * joinTableFactor(graph, members)];
    });
  return new Map(scores.toSorted((a, b) => b[1] - a[1]));
}

export const MAIN_TYPE_COUNT = 12;
const LARGEST_JOIN_TABLE = 16;

/** For a join table with no columns of its own, one, and so on. The lines of an order have a few. */
const JOIN_TABLE_FACTORS = [0.02, 0.02, 0.3, 0.3, 0.3];

/** A generated API gives a table of two foreign keys as many root fields as any other, so it is scored down. */
function joinTableFactor(graph: TypeGraph, fields: readonly Member[]): number {
  if (fields.length > LARGEST_JOIN_TABLE) return 1;
  const keys = fields.filter(({ name }) => /(?:_id|[a-z]Id|ID)$/.test(name) && name !== 'nodeId');
  if (keys.length < 2) return 1;
  const relations = fields.filter(({ type = '' }) => graph.isDrawable(namedType(type)) && itemType(type) === undefined);
  const data = fields.filter(
    (field) =>
      !graph.isDrawable(namedType(field.type ?? '')) &&
      !graph.helpers.has(namedType(field.type ?? '')) &&
      !/id$|^(?:created|updated|inserted|last_?update)/i.test(field.name),
  );
  return relations.length < 2 ? 1 : (JOIN_TABLE_FACTORS[data.length] ?? 1);
}
