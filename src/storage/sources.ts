import * as v from 'valibot';
import { PACK_VERSION, type Pack } from '../schema/pack';
import type { SourceId } from '../common/source';
import { withDatabase, write } from './database';
import { newestFirst, SnapshotRecord, validRecords, SourceRecord } from './records';

export interface StoredSource extends SourceRecord {
  /** Newest first. */
  readonly snapshots: readonly SnapshotRecord[];
}

/** The newest snapshot of a source, ready to show. It is a cache: the snapshot's body is the record. */
export interface CachedPack {
  readonly version: number;
  readonly snapshot: string;
  /** The bulk is a blob, which comes back sooner than bytes inside a record. */
  readonly pack: Omit<Pack, 'lines'> & { readonly lines: Blob };
}

const CachedPack = v.object({
  version: v.literal(PACK_VERSION),
  snapshot: v.string(),
  pack: v.pipe(
    v.object({
      head: v.object({ roots: v.object({}), unknownFacts: v.array(v.string()) }),
      notes: v.instance(Array),
      names: v.instance(Array),
      traits: v.instance(Uint8Array),
      alphabetical: v.instance(Uint32Array),
      ends: v.instance(Uint32Array),
      lines: v.blob(),
    }),
    v.check(({ names, ends, lines }) => ends.length === names.length && ends.at(-1) === lines.size - 1),
  ),
});

/** Most recently loaded first. */
export function listSources(): Promise<StoredSource[]> {
  return withDatabase(async (database) => {
    const [sources, snapshots] = await Promise.all([database.getAll('sources'), database.getAll('snapshots')]);
    return joinSources(sources, snapshots).toSorted((a, b) => b.checkedAt - a.checkedAt);
  });
}

/** A source, and the pack of its newest snapshot if a sound one is cached. */
export function readSource(id: SourceId): Promise<{ source?: StoredSource; pack?: Pack }> {
  return withDatabase(async (database) => {
    const [record, snapshots, cached] = await Promise.all([
      database.get('sources', id),
      database.getAllFromIndex('snapshots', 'source', id),
      database.get('packs', id).catch(() => undefined),
    ]);
    const [source] = joinSources([record], snapshots);
    const isCurrent = v.is(CachedPack, cached) && cached.snapshot === source?.snapshots[0]?.id;
    return { source, pack: isCurrent ? await packIn(cached as unknown as CachedPack) : undefined };
  });
}

/** A blob can be lost apart from its record. */
function packIn({ pack }: CachedPack): Promise<Pack | undefined> {
  return pack.lines.arrayBuffer().then(
    (buffer) => ({ ...pack, lines: new Uint8Array(buffer) }),
    () => undefined,
  );
}

export function deleteSource(id: SourceId): Promise<void> {
  return write(async (transaction) => {
    for (const snapshot of await transaction.objectStore('snapshots').index('source').getAllKeys(id)) {
      await transaction.objectStore('snapshots').delete(snapshot);
      await transaction.objectStore('bodies').delete(snapshot);
    }
    await transaction.objectStore('packs').delete(id);
    await transaction.objectStore('sources').delete(id);
  });
}

export function deleteSnapshot({ id, source }: SnapshotRecord): Promise<void> {
  return write(async (transaction) => {
    const snapshots = transaction.objectStore('snapshots');
    const [newest, next] = newestFirst(await snapshots.index('source').getAll(source));
    await snapshots.delete(id);
    await transaction.objectStore('bodies').delete(id);
    if (newest?.id !== id) return;
    await transaction.objectStore('packs').delete(source);
    const sources = transaction.objectStore('sources');
    const [record] = validRecords(SourceRecord, [await sources.get(source)]);
    if (next === undefined) await sources.delete(source);
    else if (record !== undefined) await sources.put({ ...record, checkedAt: next.takenAt });
  });
}

export function nameSnapshot(id: string, name: string): Promise<void> {
  return write(async (transaction) => {
    const snapshots = transaction.objectStore('snapshots');
    const record = await snapshots.get(id);
    if (v.is(SnapshotRecord, record)) await snapshots.put({ ...record, name: name.trim() || undefined });
  });
}

/** Goes by the snapshots, so that they stay within reach when their source's record is corrupt. */
function joinSources(sources: readonly unknown[], snapshots: readonly unknown[]): StoredSource[] {
  const records = new Map(validRecords(SourceRecord, sources).map((record) => [record.id, record]));
  const joined = new Map<string, SourceRecord & { snapshots: SnapshotRecord[] }>();
  for (const snapshot of newestFirst(snapshots)) {
    const id = snapshot.source;
    const source = joined.get(id) ?? { id, label: id, checkedAt: snapshot.takenAt, ...records.get(id), snapshots: [] };
    source.snapshots.push(snapshot);
    joined.set(id, source);
  }
  return [...joined.values()];
}
