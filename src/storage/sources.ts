import * as v from 'valibot';
import { isLive, type SourceId } from '../common/sources/source';
import { liveLabel } from '../common/sources/sourceLabel';
import type { SerializedSchema } from '../schema/serialize';
import { read } from './database';
import { newestFirst, SourceRecord, validRecords, type SnapshotRecord } from './records';

/** The build sets it to a hash of the model's and the reader's code, so that no release shows a model that another made. */
declare const READER_HASH: string;
export const CACHE_VERSION = READER_HASH;

export interface StoredSource extends SourceRecord {
  /** Newest first. */
  readonly snapshots: readonly SnapshotRecord[];
}

/** The newest snapshot of a source, ready to show. It is a cache: the snapshot's body is the record. */
export interface CachedSchema {
  readonly version: string;
  readonly snapshot: string;
  /** The bulk is a blob, which comes back sooner than bytes inside a record. */
  readonly pack: Omit<SerializedSchema, 'lines'> & { readonly lines: Blob };
}

const CachedSchema = v.object({
  version: v.literal(CACHE_VERSION),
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
export async function listSources(): Promise<StoredSource[]> {
  const [sources, snapshots] = await read((transaction) =>
    Promise.all([transaction.objectStore('sources').getAll(), transaction.objectStore('snapshots').getAll()]),
  );
  return joinSources(sources, snapshots).toSorted((a, b) => b.checkedAt - a.checkedAt);
}

/** A source, and the serialized schema of its newest snapshot if a valid one is cached. */
export async function readSource(id: SourceId): Promise<{ source?: StoredSource; serialized?: SerializedSchema }> {
  const [record, snapshots, cached] = await read((transaction) =>
    Promise.all([
      transaction.objectStore('sources').get(id),
      transaction.objectStore('snapshots').index('source').getAll(id),
      transaction
        .objectStore('packs')
        .get(id)
        .catch(() => undefined),
    ]),
  );
  const [source] = joinSources([record], snapshots);
  const isCurrent = v.is(CachedSchema, cached) && cached.snapshot === source?.snapshots[0]?.id;
  return { source, serialized: isCurrent ? await serializedIn(cached as unknown as CachedSchema) : undefined };
}

/** A blob can be lost apart from its record. */
function serializedIn({ pack: serialized }: CachedSchema): Promise<SerializedSchema | undefined> {
  return serialized.lines.arrayBuffer().then(
    (buffer) => ({ ...serialized, lines: new Uint8Array(buffer) }),
    () => undefined,
  );
}

/** Goes by the snapshots, so that they stay within reach when their source's record is corrupt. */
function joinSources(sources: readonly unknown[], snapshots: readonly unknown[]): StoredSource[] {
  const records = new Map(validRecords(SourceRecord, sources).map((record) => [record.id, record]));
  const joined = new Map<string, SourceRecord & { snapshots: SnapshotRecord[] }>();
  for (const snapshot of newestFirst(snapshots)) {
    const id = snapshot.source;
    const source = joined.get(id) ?? {
      id,
      label: id,
      checkedAt: snapshot.takenAt,
      ...records.get(id),
      ...(isLive(id) && { label: liveLabel(id) }),
      snapshots: [],
    };
    source.snapshots.push(snapshot);
    joined.set(id, source);
  }
  return [...joined.values()];
}
