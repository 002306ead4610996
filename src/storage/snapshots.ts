import * as v from 'valibot';
import { MAX_BYTES } from '../common/errors/limits';
import { ProblemError } from '../common/errors/problem';
import type { SourceFile, SourceId } from '../common/sources/source';
import { read, write, type ReadTransaction, type WriteTransaction } from './database';
import { gunzip } from './gzip';
import { BodyRecord, newestFirst, SnapshotRecord } from './records';

export async function readSnapshot(id: string): Promise<{ record: SnapshotRecord; files: SourceFile[] }> {
  const [record, body] = await read((transaction) =>
    Promise.all([transaction.objectStore('snapshots').get(id), transaction.objectStore('bodies').get(id)]),
  );
  if (record === undefined) {
    throw new ProblemError({
      title: 'This browser does not hold that snapshot.',
      advice: 'It was deleted, or was taken in another browser. Export it there, and import it here.',
    });
  }
  const files = await inflateBody(body);
  if (files === undefined || !v.is(SnapshotRecord, record)) {
    throw new ProblemError({
      title: 'This stored snapshot is damaged, and cannot be read.',
      advice: 'The others are not affected. Delete it under Changes, or load its source again.',
    });
  }
  return { record, files };
}

/** Gives nothing for a damaged body, and fails with a `ProblemError` on one over the size limit. */
export async function inflateBody(body: unknown): Promise<SourceFile[] | undefined> {
  if (!v.is(BodyRecord, body)) return undefined;
  const files: SourceFile[] = [];
  let room = MAX_BYTES;
  try {
    for (const { name, gzip } of body) {
      const bytes = await gunzip(gzip, room);
      room -= bytes.length;
      files.push({ name, bytes });
    }
  } catch (error) {
    if (error instanceof ProblemError) throw error;
    return undefined;
  }
  return files;
}

/** Even an empty name keeps Watch from deleting the snapshot. */
export function nameSnapshot(id: string, name: string): Promise<void> {
  return write(async (transaction) => {
    const snapshots = transaction.objectStore('snapshots');
    const record = await snapshots.get(id);
    if (v.is(SnapshotRecord, record))
      await snapshots.put({ ...record, name: name.trim() || undefined, watch: undefined });
  });
}

/** Newest first. */
export async function snapshotsOf(
  transaction: ReadTransaction | WriteTransaction,
  source: SourceId,
): Promise<SnapshotRecord[]> {
  return newestFirst(await transaction.objectStore('snapshots').index('source').getAll(source));
}
