import { comparableForms, isPlainIntrospection } from '../../analysis/changes/comparableForms';
import { compareSchemas } from '../../analysis/changes/compareSchemas';
import { isLive } from '../../common/source';
import { fingerprint } from '../../printer/fingerprint';
import type { Reading } from '../../schema/note';
import { packReading } from '../../schema/pack';
import { read } from '../../storage/database';
import type { SnapshotRecord } from '../../storage/records';
import { saveLoad, type Load, type LoadOrigin, type Saved } from '../../storage/saveLoad';
import { snapshotsOf } from '../../storage/snapshots';
import { snapshotReading } from '../snapshotReading';
import type { Received } from './Loader';

export async function saveReceived({ reading, files, unasked }: Received, origin: LoadOrigin): Promise<Saved> {
  const current = fingerprintOf(reading);
  const [newest] = await read((transaction) => snapshotsOf(transaction, origin.source.id)).catch(() => []);
  const match = newest && newest.fingerprint !== current ? await matchWith(newest, reading, current) : undefined;
  return saveLoad({ ...origin, ...match, files, unasked, pack: packReading(reading), fingerprint: current });
}

/** A subgraph's SDL may leave out what its introspection shows, so both count. */
function fingerprintOf({ schema, alternate }: Reading): string {
  return alternate && schema.federation?.role === 'subgraph'
    ? fingerprint(schema, alternate.schema)
    : fingerprint(schema);
}

/** Another fingerprint is no change if the reader has improved, or if only one of the two loads got applied directives. */
async function matchWith(
  newest: SnapshotRecord,
  reading: Reading,
  current: string,
): Promise<Pick<Load, 'sameAs' | 'isPoorer'> | undefined> {
  const stored = await snapshotReading(newest.id).catch(() => undefined);
  if (stored === undefined) return undefined;
  if (fingerprintOf(stored) === current) return { sameAs: newest.id };
  const isPoorer = isPlainIntrospection(reading);
  if (isPoorer === isPlainIntrospection(stored) || !isLive(newest.source)) return undefined;
  // A named snapshot is never rewritten, so the richer load needs one of its own.
  if (!isPoorer && newest.name !== undefined) return undefined;
  return compareSchemas(...comparableForms(stored, reading)).length === 0 ? { sameAs: newest.id, isPoorer } : undefined;
}
