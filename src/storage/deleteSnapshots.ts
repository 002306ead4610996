import type { SourceId } from '../common/sources/source';
import { write, type WriteTransaction } from './database';
import { SourceRecord, validRecords, type SnapshotRecord, projectDataKey } from './records';
import { snapshotsOf } from './snapshots';

export interface Deletion {
  readonly source: SourceId;
  readonly snapshots: readonly string[];
  /** A source goes with its last snapshot. */
  readonly isSourceDeleted: boolean;
}

export function deleteSource(source: SourceId): Promise<Deletion> {
  return write(async (transaction) =>
    removeSnapshots(transaction, source, await transaction.objectStore('snapshots').index('source').getAllKeys(source)),
  );
}

export function deleteSnapshot({ id, source }: SnapshotRecord): Promise<Deletion> {
  return write((transaction) => removeSnapshots(transaction, source, [id]));
}

/** Deletes those of `ids` that are still redundant: another tab may have named one meanwhile. */
export function thinOut(source: SourceId, ids: readonly string[]): Promise<Deletion> {
  return write(async (transaction) => {
    const redundant = new Set(redundantSnapshots(await snapshotsOf(transaction, source)));
    return removeSnapshots(
      transaction,
      source,
      ids.filter((id) => redundant.has(id)),
    );
  });
}

/** All but the named ones, the oldest, the newest two and the last of each day. `snapshots` are newest first. */
export function redundantSnapshots(snapshots: readonly SnapshotRecord[]): string[] {
  const days = snapshots.map(({ takenAt }) => new Date(takenAt).toDateString());
  return snapshots
    .filter(
      ({ name }, index) =>
        name === undefined && index >= 2 && index < days.length - 1 && days[index] === days[index - 1],
    )
    .map(({ id }) => id);
}

export async function removeSnapshots(
  transaction: WriteTransaction,
  source: SourceId,
  ids: readonly string[],
): Promise<Deletion> {
  const all = await snapshotsOf(transaction, source);
  const removed = new Set(ids);
  const newest = all.find(({ id }) => !removed.has(id));
  await Promise.all(
    ids.flatMap((id) => [
      transaction.objectStore('snapshots').delete(id),
      transaction.objectStore('bodies').delete(id),
    ]),
  );

  const sources = transaction.objectStore('sources');
  if (newest === undefined || newest !== all[0]) {
    await transaction.objectStore('packs').delete(source);
    const [record] = validRecords(SourceRecord, [await sources.get(source)]);
    if (newest === undefined)
      await Promise.all([sources.delete(source), transaction.objectStore('bodies').delete(projectDataKey(source))]);
    else if (record !== undefined) await sources.put({ ...record, checkedAt: newest.takenAt });
  }
  return { source, snapshots: ids, isSourceDeleted: newest === undefined };
}
