import type { Topic } from '../../../analysis/topics/findTopics';
import { plural } from '../../../common/text/wording';

/** "12 operations, 3 types" */
export function describeTopic({ operations, nestedQueries, types }: Topic): string {
  const counts = [
    [operations.length, 'operation'],
    [nestedQueries.length, 'nested query', 'nested queries'],
    [types.length, 'type'],
  ] as const;
  return counts.flatMap(([count, one, many]) => (count > 0 ? plural(count, one, many) : [])).join(', ');
}
