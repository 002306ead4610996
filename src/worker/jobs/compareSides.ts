import type { Operations } from '../../schema/project';
import type { Advice } from '../../analysis/advice/advise';
import { diffSdl, type DiffRun } from '../../analysis/changes/diffSdl';
import type { Change } from '../../analysis/changes/rules';
import { judgeChanges } from '../../core/diffSchemas';
import type { Doubt } from '../../core/types';
import type { Reading } from '../../schema/note';
import { readBrowserFiles } from '../readBrowserFiles';
import { snapshotReading } from '../snapshotReading';

/** The id of a snapshot, or a file. */
export type Side = string | File;

export interface Comparison {
  readonly changes: readonly Change[];
  readonly advice: readonly Advice[];
  readonly diff: readonly DiffRun[];
  /** What either side lacks, for which a change may be missed or made up. */
  readonly gaps: readonly Doubt[];
  /** Whether all the user's operations are known in full, so that a change which affects none is harmless. */
  readonly knowsAllOperations: boolean;
}

export async function compareSides(
  from: Side,
  to: Side,
  variant?: string,
  operations?: Operations,
): Promise<Comparison> {
  const [before, after] = await Promise.all([readingOf(from), readingOf(to)]);
  const { changes, advice, schemas, usage, doubts } = judgeChanges(
    before,
    after,
    operations && { operations, doubts: [] },
    {
      variant,
    },
  );
  return {
    changes,
    advice,
    knowsAllOperations: usage?.isComplete() ?? false,
    diff: diffSdl(...schemas),
    gaps: doubts.filter(({ code }) => code === 'INCOMPLETE_SCHEMA'),
  };
}

async function readingOf(side: Side): Promise<Reading> {
  return typeof side === 'string' ? snapshotReading(side) : (await readBrowserFiles([side])).reading;
}
