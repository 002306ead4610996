import { Usage } from '../../analysis/usage/Usage';
import { withAffectedOperations } from '../../analysis/usage/affectedOperations';
import type { Operations } from '../../schema/project';
import { comparableVariants } from '../../analysis/changes/comparableVariants';
import { compareSchemas } from '../../analysis/changes/compareSchemas';
import { diffSdl, type DiffRun } from '../../analysis/changes/diffSdl';
import type { Change } from '../../analysis/changes/rules';
import { isIncomplete, type Reading, forClients } from '../../schema/note';
import { readBrowserFiles } from '../readBrowserFiles';
import { snapshotReading } from '../snapshotReading';

/** The id of a snapshot, or a file. */
export type Side = string | File;

export interface Comparison {
  readonly changes: readonly Change[];
  readonly diff: readonly DiffRun[];
  /** Whether one side lacks definitions that had syntax errors. */
  readonly isIncomplete: boolean;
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
  const schemas = comparableVariants(before, after, variant);
  const changes = compareSchemas(...schemas);
  const usage = operations && new Usage(forClients(before), operations);
  return {
    changes: usage ? withAffectedOperations(changes, usage, before.schema, forClients(after)) : changes,
    knowsAllOperations: usage?.isComplete() ?? false,
    diff: diffSdl(...schemas),
    isIncomplete: isIncomplete(before.notes) || isIncomplete(after.notes),
  };
}

async function readingOf(side: Side): Promise<Reading> {
  return typeof side === 'string' ? snapshotReading(side) : (await readBrowserFiles([side])).reading;
}
