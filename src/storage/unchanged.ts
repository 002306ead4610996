/** The short way for a refresh that brought the stored bytes again. */

import { isSameBytes } from '../common/data/isSameBytes';
import { read, write } from './database';
import { SourceRecord, validRecords } from './records';
import type { LoadOrigin } from './saveLoad';
import { inflateBody, snapshotsOf } from './snapshots';

/** Writes only the time of the check. Gives false, and writes nothing, where a full save would change more. */
export async function recordIfUnchanged(snapshot: string, bytes: Uint8Array, origin: LoadOrigin): Promise<boolean> {
  return (await holdsBytes(snapshot, bytes)) && recordCheck(snapshot, origin);
}

async function holdsBytes(snapshot: string, bytes: Uint8Array): Promise<boolean> {
  const [file, other] =
    (await inflateBody(await read((transaction) => transaction.objectStore('bodies').get(snapshot)))) ?? [];
  return file !== undefined && other === undefined && isSameBytes(file.bytes, bytes);
}

function recordCheck(snapshot: string, { source, credentials, watch }: LoadOrigin): Promise<boolean> {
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
