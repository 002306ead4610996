import * as v from 'valibot';
import { ProblemError } from '../common/problem';
import { randomId } from '../common/randomId';
import type { SourceFile, SourceId } from '../common/source';
import type { Fact } from '../schema/model';
import { PACK_VERSION, type Pack } from '../schema/pack';
import { withDatabase, write } from './database';
import { gunzip, gzip } from './gzip';
import { BodyRecord, newestFirst, SnapshotRecord, type SourceRecord } from './records';
import type { CachedPack } from './sources';

export interface Load {
  readonly source: SourceRecord;
  readonly files: readonly SourceFile[];
  readonly unasked: readonly Fact[];
  readonly fingerprint: string;
  readonly pack: Pack;
}

export interface Saved {
  readonly snapshot: string;
  /** The snapshot before it, when this load added one. */
  readonly previous?: string;
}

/**
 * Adds a snapshot, unless the newest has the same fingerprint. That one then takes this load's
 * files, so that the stored copy follows the server's order.
 */
export async function saveLoad({ source, files, unasked, fingerprint, pack }: Load): Promise<Saved> {
  const body: BodyRecord = await Promise.all(files.map(async ({ name, bytes }) => ({ name, gzip: await gzip(bytes) })));
  const saved = await write(async (transaction) => {
    const snapshots = transaction.objectStore('snapshots');
    const [newest] = newestFirst(await snapshots.index('source').getAll(source.id));
    const isSame = newest?.fingerprint === fingerprint;
    // A clock that was set back must not put a new snapshot behind an old one.
    const takenAt = Math.max(source.checkedAt, (newest?.takenAt ?? 0) + 1);
    const snapshot: SnapshotRecord = {
      ...(isSame ? newest : { id: randomId(), source: source.id, takenAt, fingerprint }),
      definitionCount: pack.names.length,
      storedBytes: body.reduce((total, file) => total + file.gzip.length, 0),
      unasked: [...unasked],
    };

    await transaction.objectStore('sources').put(source);
    await snapshots.put(snapshot);
    await transaction.objectStore('bodies').put(body, snapshot.id);
    await transaction.objectStore('packs').delete(source.id);
    return { snapshot: snapshot.id, previous: isSame ? undefined : newest?.id };
  });
  // The cache must never cost the record: it may not fit, and WebKit's private windows refuse blobs.
  await cachePack(source.id, saved.snapshot, pack).catch(() => undefined);
  return saved;
}

function cachePack(source: SourceId, snapshot: string, pack: Pack): Promise<void> {
  const cached: CachedPack = { version: PACK_VERSION, snapshot, pack: { ...pack, lines: new Blob([pack.lines]) } };
  return write(async (transaction) => {
    const [newest] = newestFirst(await transaction.objectStore('snapshots').index('source').getAll(source));
    if (newest?.id === snapshot) await transaction.objectStore('packs').put(cached, source);
  });
}

export async function readSnapshot(id: string): Promise<{ record: SnapshotRecord; files: SourceFile[] }> {
  const [record, body] = await withDatabase((database) =>
    Promise.all([database.get('snapshots', id), database.get('bodies', id)]),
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

/** Gives nothing for a damaged body. */
export async function inflateBody(body: unknown): Promise<SourceFile[] | undefined> {
  if (!v.is(BodyRecord, body)) return undefined;
  return Promise.all(body.map(async (file) => ({ name: file.name, bytes: await gunzip(file.gzip) }))).catch(
    () => undefined,
  );
}
