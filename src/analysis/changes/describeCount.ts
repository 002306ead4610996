import { type Change, severityOf } from './rules';
import { formatNumber, plural } from '../../common/text/wording';

export interface ChangeCount {
  readonly total: number;
  readonly breaking: number;
}

/** "4 changes, 1 breaking". */
export function describeCount({ total, breaking }: ChangeCount): string {
  return `${plural(total, 'change')}, ${breaking === 0 ? 'none' : formatNumber(breaking)} breaking`;
}

/** "41 breaking changes, 1 operation affected". Nothing where no operations were given. */
export function describeAffected(changes: readonly Change[]): string | undefined {
  if (changes[0]?.affected === undefined) return undefined;
  const breaking = changes.filter((change) => severityOf(change) === 'breaking');
  const count = new Set(breaking.flatMap(({ affected = [] }) => affected.map(({ index }) => index))).size;
  return `${plural(breaking.length, 'breaking change')}, ${plural(count, 'operation')} affected`;
}
