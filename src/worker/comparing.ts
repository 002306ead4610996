import { compareSchemas } from '../analysis/changes/compareSchemas';
import { diffSdl, type DiffRun } from '../analysis/changes/diffSdl';
import type { ChangeCount } from '../analysis/changes/describeCount';
import { countChanges } from '../analysis/changes/report';
import type { Change } from '../analysis/changes/rules';
import type { Schema } from '../schema/model';
import { snapshotReading } from './keeping';
import { lastLoad } from './lastLoad';
import { readBrowserFiles } from './readBrowserFiles';

/** The id of a snapshot, or a file. */
export type Side = string | File;

export interface Comparison {
  readonly changes: readonly Change[];
  readonly diff: readonly DiffRun[];
}

export async function compare(from: Side, to: Side): Promise<Comparison> {
  const [before, after] = await Promise.all([schemaOf(from), schemaOf(to)]);
  return { changes: compareSchemas(before, after), diff: diffSdl(before, after) };
}

/** From a snapshot to what this worker last loaded. */
export async function countChangesSince(snapshot: string): Promise<ChangeCount> {
  return countChanges(compareSchemas(await schemaOf(snapshot), lastLoad().reading.schema));
}

async function schemaOf(side: Side): Promise<Schema> {
  return (typeof side === 'string' ? await snapshotReading(side) : (await readBrowserFiles([side])).reading).schema;
}
