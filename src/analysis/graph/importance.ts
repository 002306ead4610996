import { rootOperation } from '../../schema/model';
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
      return [name, Math.max(inward, 0.1) * Math.sqrt(members.length * (1 + graph.links(name, 'out').size))];
    });
  return new Map(scores.toSorted((a, b) => b[1] - a[1]));
}

export const MAIN_TYPE_COUNT = 12;
