import { isBuiltIn } from '../../schema/builtIns';
import { memberCoordinate } from '../../schema/coordinate';
import type { Schema } from '../../schema/model';

/** Unrelated APIs share these, by convention or through their frameworks. */
const COMMON_TYPE = /^(?:PageInfo|Node|_.*|\w+__\w+)$/;

/** Many have these too, so they are weak evidence. */
const USUAL = /^(?:Query|Mutation|User|Viewer)$|^(?:User|Viewer)\.|\.id$|^Query\.(?:me|viewer|nodes?|users?)$/;

/** Whether two schemas are plainly versions of one API: most of the smaller one is in the larger, and is no tiny part of it. */
export function isSameApi(a: Schema, b: Schema): boolean {
  const [first, second] = [coordinatesOf(a), coordinatesOf(b)];
  const shared = weightOf([...first].filter((coordinate) => second.has(coordinate)));
  const sizes = [weightOf([...first]), weightOf([...second])];
  return shared * 2 > Math.min(...sizes) && shared * 10 >= Math.max(...sizes);
}

function weightOf(coordinates: readonly string[]): number {
  return coordinates.reduce((sum, coordinate) => sum + (USUAL.test(coordinate) ? 0.25 : 1), 0);
}

function coordinatesOf({ definitions }: Schema): Set<string> {
  const own = [...definitions.values()].filter(
    (one) => one.kind !== 'directive' && !isBuiltIn(one) && !COMMON_TYPE.test(one.name),
  );
  return new Set(own.flatMap(({ name, members }) => [name, ...members.map((one) => memberCoordinate(name, one.name))]));
}
