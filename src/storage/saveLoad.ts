import { randomId } from '../common/data/randomId';
import { ProblemError } from '../common/errors/problem';
import type { SourceFile, SourceId } from '../common/sources/source';
import { listInWords } from '../common/text/wording';
import type { Fact } from '../schema/model';
import type { SerializedSchema } from '../schema/serialize';
import { write, type WriteTransaction } from './database';
import { removeSnapshots } from './deleteSnapshots';
import { gzip } from './gzip';
import {
  missingCredentials,
  SourceRecord,
  validRecords,
  type BodyRecord,
  type CredentialKind,
  type SnapshotRecord,
} from './records';
import { snapshotsOf } from './snapshots';
import { CACHE_VERSION, type CachedSchema } from './sources';

/** How a load came about. */
export interface LoadStamp {
  /** Its `checkedAt` is when the load was asked for. */
  readonly source: SourceRecord;
  readonly credentials: readonly CredentialKind[];
  /** False for a link, an automatic refresh and Watch. */
  readonly isRequested: boolean;
  readonly watch?: WatchRun;
  /** The snapshot on screen, if the load read the same as it. */
  readonly unchangedFrom?: string;
}

export interface WatchRun {
  readonly id: string;
  /** The snapshot that it began with. */
  readonly baseline?: string;
}

export interface Load extends LoadStamp {
  readonly files: readonly SourceFile[];
  readonly unasked: readonly Fact[];
  readonly fingerprint: string;
  /** A snapshot with another stored fingerprint that now reads as this load does. */
  readonly sameAs?: string;
  /** That snapshot has facts which this load lacks, and so keeps its files. */
  readonly omitsFields?: boolean;
  readonly serialized: SerializedSchema;
}

export interface Saved {
  /** The snapshot that holds the load's schema. */
  readonly snapshot: string;
  /** The snapshot before it, when this load added one. */
  readonly previous?: string;
  /** What Watch deleted to make room. */
  readonly pruned: readonly string[];
}

const WATCH_KEEPS = 2;

/** A stored time that is further ahead than this shows that the clock was set back. */
const CLOCK_TOLERANCE_MILLISECONDS = 1000;

/**
 * Adds a snapshot at the time of asking, unless its neighbour has the same fingerprint. An unnamed
 * newest one then takes this load's files, so that the stored copy follows the server's order.
 */
export async function saveLoad(load: Load): Promise<Saved> {
  const body = await Promise.all(load.files.map(async ({ name, bytes }) => ({ name, gzip: await gzip(bytes) })));
  const { isWritten, ...saved } = await write((transaction) => insertInHistory(transaction, load, body));
  // The cache must never cost the record: it may not fit, and WebKit's private windows refuse blobs.
  if (isWritten) await cacheSchema(load.source.id, saved.snapshot, load.serialized).catch(() => undefined);
  return saved;
}

/** For an unchanged load, writes only its time. Gives false, and writes nothing, where a full save would change more. */
export function recordCheck(snapshot: string, { source, credentials, watch }: LoadStamp): Promise<boolean> {
  return write(async (transaction) => {
    const [newest] = await snapshotsOf(transaction, source.id);
    const [held] = validRecords(SourceRecord, [await transaction.objectStore('sources').get(source.id)]);
    if (newest?.id !== snapshot || held === undefined) return false;
    const isInOrder = source.checkedAt >= Math.max(held.checkedAt, newest.takenAt);
    const keepsItsMarks =
      String(newest.credentials ?? []) === String(credentials) && (newest.watch ?? watch?.id) === watch?.id;
    if (isInOrder && keepsItsMarks) await transaction.objectStore('sources').put(source);
    return isInOrder && keepsItsMarks;
  });
}

async function insertInHistory(
  transaction: WriteTransaction,
  load: Load,
  body: BodyRecord,
): Promise<Saved & { isWritten: boolean }> {
  const { source, fingerprint, watch } = load;
  const all = await snapshotsOf(transaction, source.id);
  const [held] = validRecords(SourceRecord, [await transaction.objectStore('sources').get(source.id)]);
  const lastChecked = Math.max(held?.checkedAt ?? 0, all[0]?.takenAt ?? 0);
  const askedAt = lastChecked > Date.now() + CLOCK_TOLERANCE_MILLISECONDS ? lastChecked + 1 : source.checkedAt;
  const isOvertaken = askedAt < lastChecked;
  const before = all.find(({ takenAt }) => takenAt <= askedAt);
  const after = all.findLast(({ takenAt }) => takenAt > askedAt);
  const same = [before, after].find((one) => one && (one.fingerprint === fingerprint || one.id === load.sameAs));
  // A named snapshot is never rewritten, so a load that equals it has nothing to falsify.
  if (same?.name === undefined) refuseWeakerCredentials(load, all[0]);
  const isWritten = same === undefined || (!isOvertaken && same.name === undefined && !load.omitsFields);
  const snapshot: SnapshotRecord = {
    id: same?.id ?? randomId(),
    source: source.id,
    takenAt: same?.takenAt ?? Math.max(askedAt, (before?.takenAt ?? 0) + 1),
    fingerprint,
    definitionCount: load.serialized.names.length,
    storedBytes: body.reduce((total, file) => total + file.gzip.length, 0),
    unasked: [...load.unasked],
    ...(load.credentials.length > 0 && { credentials: [...load.credentials] }),
    ...(watch && (same === undefined || same.watch !== undefined) && { watch: same?.watch ?? watch.id }),
  };

  if (!isOvertaken) await transaction.objectStore('sources').put({ ...source, checkedAt: askedAt });
  if (isWritten) await putSnapshot(transaction, snapshot, body);
  if (isWritten && !isOvertaken) await transaction.objectStore('packs').delete(source.id);
  // A later request found `before` still current, so the history must return to it.
  if (isOvertaken && same === undefined && after === undefined && before !== undefined) {
    const { name: _, ...unnamed } = before;
    const again = { ...unnamed, id: randomId(), takenAt: Math.max(lastChecked, snapshot.takenAt + 1) };
    await putSnapshot(transaction, again, await transaction.objectStore('bodies').get(before.id));
  }
  const pruned = watch === undefined ? [] : await prune(transaction, source.id, watch);
  return { snapshot: snapshot.id, previous: same ? undefined : before?.id, pruned, isWritten };
}

function refuseWeakerCredentials({ isRequested, credentials }: Load, newest: SnapshotRecord | undefined): void {
  const missing = isRequested ? [] : missingCredentials(newest?.credentials, credentials);
  if (missing.length === 0) return;
  throw new ProblemError({
    title: `The newest snapshot was taken with ${listInWords(missing)}, which this tab does not send.`,
    advice: 'Add them under Headers, or press Refresh to save the schema that the server gives without them.',
    remedy: 'headers',
  });
}

async function putSnapshot(transaction: WriteTransaction, snapshot: SnapshotRecord, body: unknown): Promise<void> {
  await transaction.objectStore('snapshots').put(snapshot);
  await transaction.objectStore('bodies').put(body, snapshot.id);
}

async function prune(transaction: WriteTransaction, source: SourceId, run: WatchRun): Promise<string[]> {
  const all = await snapshotsOf(transaction, source);
  const baseline = all.find(({ id }) => id === run.baseline);
  // Watch in another tab may have taken the baseline, and must now leave it.
  if (baseline?.watch !== undefined && baseline.name === undefined)
    await transaction.objectStore('snapshots').put({ ...baseline, watch: undefined });
  const ids = all
    .filter(({ watch }) => watch === run.id)
    .slice(WATCH_KEEPS)
    .filter(({ name }) => name === undefined)
    .map(({ id }) => id);
  if (ids.length > 0) await removeSnapshots(transaction, source, ids);
  return ids;
}

/** Does nothing unless `snapshot` is the source's newest. */
export function cacheSchema(source: SourceId, snapshot: string, serialized: SerializedSchema): Promise<void> {
  const cached: CachedSchema = {
    version: CACHE_VERSION,
    snapshot,
    pack: { ...serialized, lines: new Blob([serialized.lines]) },
  };
  return write(async (transaction) => {
    const [newest] = await snapshotsOf(transaction, source);
    if (newest?.id === snapshot) await transaction.objectStore('packs').put(cached, source);
  });
}
