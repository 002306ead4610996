import * as v from 'valibot';
import { isEndpoint, type SourceId } from '../common/sources/source';
import { liveLabel } from '../common/sources/sourceLabel';
import { splitKeys } from '../common/sources/urlKeys';
import { read, write, type WriteTransaction } from './database';
import { projectDataKey, SnapshotRecord, SourceRecord, validRecords } from './records';
import { snapshotsOf } from './snapshots';

/** Stored format 1 allows a key in a source's id. Each such source moves to its id without the key. Gives the old ids. */
export async function renameKeyedSources(): Promise<SourceId[]> {
  const snapshots = await read((transaction) => transaction.objectStore('snapshots').getAll());
  const ids = validRecords(SnapshotRecord, snapshots)
    .toSorted((a, b) => a.takenAt - b.takenAt)
    .map(({ source }) => source);
  const keyed = [...new Set(ids)].filter((id) => isEndpoint(id) && splitKeys(id).keys.length > 0);
  for (const id of keyed) await write((transaction) => rename(transaction, id, splitKeys(id).url));
  return keyed;
}

async function rename(transaction: WriteTransaction, from: SourceId, to: SourceId): Promise<void> {
  const [sources, bodies] = [transaction.objectStore('sources'), transaction.objectStore('bodies')];
  for (const snapshot of await snapshotsOf(transaction, from)) {
    const credentials = [...new Set(['headers', ...(snapshot.credentials ?? [])])];
    await transaction.objectStore('snapshots').put({ ...snapshot, source: to, credentials });
  }
  const [old, held] = [await sources.get(from), await sources.get(to)];
  if (v.is(SourceRecord, old) && !(v.is(SourceRecord, held) && held.checkedAt > old.checkedAt))
    await sources.put({ ...old, id: to, label: liveLabel(to) });
  const projectData = await bodies.get(projectDataKey(from));
  if (projectData !== undefined && (await bodies.getKey(projectDataKey(to))) === undefined)
    await bodies.put(projectData, projectDataKey(to));
  await sources.delete(from);
  await bodies.delete(projectDataKey(from));
  await transaction.objectStore('packs').delete(from);
}
