import { formatNumber, plural } from '../../common/text/wording';

export interface ChangeCount {
  readonly total: number;
  readonly breaking: number;
}

/** "4 changes, 1 breaking". */
export function describeCount({ total, breaking }: ChangeCount): string {
  return `${plural(total, 'change')}, ${breaking === 0 ? 'none' : formatNumber(breaking)} breaking`;
}
