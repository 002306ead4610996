/** What a schema's worker does with the stored history. It loads after the first paint. */
import { comparableVariants } from '../../analysis/changes/comparableVariants';
import { compareSchemas } from '../../analysis/changes/compareSchemas';
import type { ChangeCount } from '../../analysis/changes/describeCount';
import { isSameApi } from '../../analysis/changes/isSameApi';
import { countChanges } from '../../analysis/reports/changeGroups';
import { isLive } from '../../common/sources/source';
import { fingerprint } from '../../printer/fingerprint';
import type { Reading } from '../../schema/note';
import { deserializeReading, type SerializedSchema } from '../../schema/serialize';
import { read } from '../../storage/database';
import type { SnapshotRecord } from '../../storage/records';
import { recordCheck, saveLoad, type Load, type LoadStamp, type Saved } from '../../storage/saveLoad';
import { snapshotsOf } from '../../storage/snapshots';
import { snapshotReading } from '../snapshotReading';
import type { Received } from './HeldSchema';

export { cacheSchema } from '../../storage/saveLoad';
export { snapshotReading };

export async function saveReceived(reading: Reading, received: Received, stamp: LoadStamp): Promise<Saved> {
  const { unchangedFrom } = stamp;
  if (unchangedFrom !== undefined && (await recordCheck(unchangedFrom, stamp)))
    return { snapshot: unchangedFrom, pruned: [] };
  const current = await fingerprintOf(reading);
  const [newest] = await read((transaction) => snapshotsOf(transaction, stamp.source.id)).catch(() => []);
  const match = newest && newest.fingerprint !== current ? await matchWith(newest, reading, current) : undefined;
  return saveLoad({ ...stamp, ...match, ...received, fingerprint: current });
}

/** A snapshot that cannot be read is no evidence against the name that led to it. */
export async function holdsSameApi(snapshot: string, { schema }: Reading): Promise<boolean> {
  const stored = await snapshotReading(snapshot).catch(() => undefined);
  return stored === undefined || isSameApi(stored.schema, schema);
}

export async function countChangesSince(
  earlier: SerializedSchema | string,
  reading: Reading,
  variant?: string,
): Promise<ChangeCount> {
  const before = typeof earlier === 'string' ? await snapshotReading(earlier) : deserializeReading(earlier);
  return countChanges(compareSchemas(...comparableVariants(before, reading, variant)));
}

/** A subgraph's SDL may leave out what its introspection shows, so both count. */
function fingerprintOf({ schema, alternate }: Reading): Promise<string> {
  return alternate && schema.federation?.role === 'subgraph'
    ? fingerprint(schema, alternate.schema)
    : fingerprint(schema);
}

/** Another fingerprint is no change if the reader has improved, or if one of the two loads only learned less than the other. */
async function matchWith(
  newest: SnapshotRecord,
  reading: Reading,
  current: string,
): Promise<Pick<Load, 'sameAs' | 'omitsFields'> | undefined> {
  const stored = await snapshotReading(newest.id).catch(() => undefined);
  if (stored === undefined) return undefined;
  if ((await fingerprintOf(stored)) === current) return { sameAs: newest.id };
  const omitsFields = lacksFactsOf(reading, stored);
  if (omitsFields === lacksFactsOf(stored, reading) || !isLive(newest.source)) return undefined;
  // A named snapshot is never rewritten, so the fuller load needs one of its own.
  if (!omitsFields && newest.name !== undefined) return undefined;
  const isSame = compareSchemas(...comparableVariants(stored, reading)).length === 0;
  return isSame ? { sameAs: newest.id, omitsFields } : undefined;
}

function lacksFactsOf({ schema }: Reading, other: Reading): boolean {
  return schema.unknownFacts.some((fact) => !other.schema.unknownFacts.includes(fact));
}
