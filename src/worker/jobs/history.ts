/** What a schema's worker does with the stored history. It loads after the first paint. */
import { comparableForms } from '../../analysis/changes/comparableForms';
import { compareSchemas } from '../../analysis/changes/compareSchemas';
import type { ChangeCount } from '../../analysis/changes/describeCount';
import { isSameApi } from '../../analysis/changes/isSameApi';
import { countChanges } from '../../analysis/changes/report';
import { isLive } from '../../common/sources/source';
import { fingerprint } from '../../printer/fingerprint';
import type { Reading } from '../../schema/note';
import { deserializeReading, type SerializedSchema } from '../../schema/serialize';
import { read } from '../../storage/database';
import type { SnapshotRecord } from '../../storage/records';
import { saveLoad, type Load, type LoadOrigin, type Saved } from '../../storage/saveLoad';
import { snapshotsOf } from '../../storage/snapshots';
import { snapshotReading } from '../snapshotReading';
import type { Received } from './SchemaJob';

export { cacheSchema } from '../../storage/saveLoad';
export { recordIfUnchanged } from '../../storage/unchanged';
export { snapshotReading };

export async function saveReceived({ reading, ...received }: Received, origin: LoadOrigin): Promise<Saved> {
  const current = await fingerprintOf(reading);
  const [newest] = await read((transaction) => snapshotsOf(transaction, origin.source.id)).catch(() => []);
  const match = newest && newest.fingerprint !== current ? await matchWith(newest, reading, current) : undefined;
  return saveLoad({ ...origin, ...match, ...received, fingerprint: current });
}

/** A snapshot that cannot be read is no evidence against the name that led to it. */
export async function holdsSameApi(snapshot: string, { schema }: Reading): Promise<boolean> {
  const stored = await snapshotReading(snapshot).catch(() => undefined);
  return stored === undefined || isSameApi(stored.schema, schema);
}

export async function countChangesSince(
  earlier: SerializedSchema | string,
  reading: Reading,
  form?: string,
): Promise<ChangeCount> {
  const before = typeof earlier === 'string' ? await snapshotReading(earlier) : deserializeReading(earlier);
  return countChanges(compareSchemas(...comparableForms(before, reading, form)));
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
  const isSame = compareSchemas(...comparableForms(stored, reading)).length === 0;
  return isSame ? { sameAs: newest.id, omitsFields } : undefined;
}

function lacksFactsOf({ schema }: Reading, other: Reading): boolean {
  return schema.unknownFacts.some((fact) => !other.schema.unknownFacts.includes(fact));
}
