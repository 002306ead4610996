import { isBuiltIn } from '../../schema/builtIns';
import { memberCoordinate } from '../../schema/coordinate';
import type { Schema } from '../../schema/model';

/** Unrelated APIs share these, by convention or through their frameworks. */
const COMMON_TYPE = /^(?:PageInfo|Node|_.*|\w+__\w+)$/;

/** Whether two schemas are plainly versions of one API: most of the smaller one is in the larger, and is no tiny part of it. */
export function isSameApi(a: Schema, b: Schema): boolean {
  const [first, second] = [coordinatesOf(a), coordinatesOf(b)];
  const shared = [...first].filter((coordinate) => second.has(coordinate)).length;
  return shared * 2 > Math.min(first.size, second.size) && shared * 10 >= Math.max(first.size, second.size);
}

function coordinatesOf({ definitions }: Schema): Set<string> {
  const own = [...definitions.values()].filter(
    (one) => one.kind !== 'directive' && !isBuiltIn(one) && !COMMON_TYPE.test(one.name),
  );
  return new Set(own.flatMap(({ name, members }) => [name, ...members.map((one) => memberCoordinate(name, one.name))]));
}
