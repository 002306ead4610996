import { OPERATIONS } from '../../schema/model';
import { MAIN_TYPE_COUNT } from '../graph/importance';
import type { Direction, TypeGraph } from '../graph/TypeGraph';

/** A schema of up to this many types, helpers aside, is drawn whole. */
const WHOLE_UP_TO = 24;

const NEIGHBOUR_COUNTS: Readonly<Record<Direction, number>> = { in: 4, out: 6 };

type Importance = ReadonlyMap<string, number>;

/** The roots, with all other types or else the main ones. `isIncluded` narrows the schema first. */
export function startingTypes(
  graph: TypeGraph,
  importance: Importance,
  isIncluded: (name: string) => boolean = () => true,
): string[] {
  const roots = OPERATIONS.flatMap((operation) => graph.schema.roots[operation] ?? []).filter(isIncluded);
  const others = [...importance.keys()].filter(isIncluded);
  return [...roots, ...(roots.length + others.length <= WHOLE_UP_TO ? others : others.slice(0, MAIN_TYPE_COUNT))];
}

/** The most important neighbours of a type that are not drawn yet. */
export function nextNeighbours(
  graph: TypeGraph,
  importance: Importance,
  name: string,
  direction: Direction,
  drawn: ReadonlySet<string>,
): string[] {
  const weight = (type: string): number => importance.get(type) ?? Number.MAX_SAFE_INTEGER;
  const interfaces =
    direction === 'out'
      ? (graph.schema.definitions.get(name)?.interfaces ?? []).filter((one) => graph.isDrawable(one))
      : [];
  return [...new Set([...graph.links(name, direction).keys(), ...interfaces])]
    .filter((type) => !drawn.has(type))
    .toSorted((a, b) => weight(b) - weight(a))
    .slice(0, NEIGHBOUR_COUNTS[direction]);
}
