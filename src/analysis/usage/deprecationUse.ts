import type { Deprecation } from '../graph/references';

/** From what the operations need least to what they need most. */
export const USES = ['none', 'possible', 'named'] as const;

export interface DeprecationUse extends Deprecation {
  /** `possible` where a variable could carry it, or it is selected on an interface. */
  readonly use: (typeof USES)[number];
}

export const ONLY_THESE_OPERATIONS = 'This knows the operations in the folder, and not the API’s traffic.';

/** Of one deprecation in several reports, the strongest use counts. */
export function mergeDeprecations(all: readonly DeprecationUse[]): DeprecationUse[] {
  const strongestLast = all.toSorted((a, b) => USES.indexOf(a.use) - USES.indexOf(b.use));
  return [...new Map([...all, ...strongestLast].map((one) => [one.coordinate, one])).values()];
}
