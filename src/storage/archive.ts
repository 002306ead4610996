/** Export format 1. docs/addresses-and-formats.md describes it, and later releases must keep reading it. */

import * as v from 'valibot';
import { ProblemError } from '../common/errors/problem';
import { insertBodies, placeholder } from './archiveBodies';
import { isEndpoint, type SourceFile } from '../common/sources/source';
import { withoutCredentials } from '../common/sources/urlKeys';
import { gzip } from './gzip';
import { withoutConfigCredentials } from './projectData';
import { read, write } from './database';
import { SnapshotRecord, SourceRecord, type BodyRecord, projectDataKey } from './records';
import { inflateBody } from './snapshots';
import { listSources } from './sources';

const FORMAT = 'schemascope-export';
const VERSION = 1;
const BASE64_CHUNK = 0x8000;

const Envelope = v.object({ format: v.literal(FORMAT), version: v.number() });
const Files = v.array(v.object({ name: v.string(), gzip: v.string() }));
const Archive = v.object({
  ...Envelope.entries,
  sources: v.array(
    v.object({
      ...SourceRecord.entries,
      projectData: v.optional(Files),
      snapshots: v.array(
        v.object({
          ...v.omit(SnapshotRecord, ['source']).entries,
          files: Files,
        }),
      ),
    }),
  ),
});
type Archive = v.InferOutput<typeof Archive>;

/** Every source and snapshot. Stored format 1 allows credentials in a stored file, which `clean` takes out. */
export async function exportArchive(
  clean: (file: SourceFile) => Promise<SourceFile>,
): Promise<{ blob: Blob; damagedCount: number }> {
  const bodies: Blob[] = [];
  const archive: Archive = { format: FORMAT, version: VERSION, sources: [] };
  let damagedCount = 0;
  /** Gives nothing for a body that is missing or damaged, which would make the whole file fail its import. */
  async function filesAt(key: string, cleanFile: typeof clean): Promise<v.InferOutput<typeof Files> | undefined> {
    const body = await read((transaction) => transaction.objectStore('bodies').get(key));
    const files = await inflateBody(body).catch(() => undefined);
    if (files === undefined) return undefined;
    const entries: v.InferOutput<typeof Files> = [];
    for (const [index, file] of files.entries()) {
      const cleaned = await cleanFile(file);
      const packed = (cleaned === file && (body as BodyRecord)[index]?.gzip) || (await gzip(cleaned.bytes));
      entries.push({ name: file.name, gzip: placeholder(bodies.push(new Blob([toBase64(packed)])) - 1) });
    }
    return entries;
  }
  for (const source of await listSources()) {
    const snapshots: Archive['sources'][number]['snapshots'] = [];
    for (const { source: _, ...record } of source.snapshots) {
      const files = await filesAt(record.id, clean);
      if (files === undefined) damagedCount += 1;
      else snapshots.push({ ...record, files });
    }
    const projectData = await filesAt(projectDataKey(source.id), async (file) => withoutConfigCredentials(file));
    const id = isEndpoint(source.id) ? withoutCredentials(source.id) : source.id;
    archive.sources.push({ ...source, id, snapshots, projectData });
  }
  return { blob: insertBodies(`${JSON.stringify(archive, null, 2)}\n`, bodies), damagedCount };
}

/** Checks the whole file, and then adds the snapshots that are new in one transaction. Gives their number. */
export async function importArchive(json: unknown, bodyOf: (placeholder: string) => string): Promise<number> {
  const { sources } = checkArchive(json);
  const entries: { source: SourceRecord; record: SnapshotRecord; body: BodyRecord }[] = [];
  const unpack = (file: { name: string; gzip: string }): BodyRecord[number] => ({
    name: file.name,
    gzip: fromBase64(bodyOf(file.gzip)),
  });
  const attached = new Map<string, BodyRecord>();
  for (const { snapshots, projectData, ...source } of sources) {
    if (projectData !== undefined && snapshots.length > 0) {
      const body = projectData.map(unpack);
      if ((await inflateBody(body)) === undefined) throw damaged(`The project of ${source.label} fails its checksum.`);
      attached.set(projectDataKey(source.id), body);
    }
    for (const { files, ...record } of snapshots) {
      const body = files.map(unpack);
      if ((await inflateBody(body)) === undefined) throw damaged(`A snapshot of ${source.label} fails its checksum.`);
      entries.push({ source, record: { ...record, source: source.id }, body });
    }
  }
  return write(async (transaction) => {
    let added = 0;
    for (const { source, record, body } of entries) {
      if (v.is(SnapshotRecord, await transaction.objectStore('snapshots').get(record.id))) continue;
      const held = await transaction.objectStore('sources').get(source.id);
      if (!v.is(SourceRecord, held) || held.checkedAt < source.checkedAt)
        await transaction.objectStore('sources').put(source);
      await transaction.objectStore('snapshots').put(record);
      await transaction.objectStore('bodies').put(body, record.id);
      added += 1;
    }
    // What this browser holds with a source is newer, for all that is known.
    for (const [key, body] of attached)
      if ((await transaction.objectStore('bodies').getKey(key)) === undefined)
        await transaction.objectStore('bodies').put(body, key);
    return added;
  });
}

function checkArchive(json: unknown): Archive {
  if (!v.is(Envelope, json)) throw damaged('It is cut off, or is some other kind of file.');
  if (json.version > VERSION) {
    throw new ProblemError({
      title: 'This export was written by a newer release of Schemascope. Nothing was changed.',
      advice: 'Import it with that release.',
    });
  }
  const parsed = v.safeParse(Archive, json);
  if (!parsed.success) throw damaged(`Its entry ${v.getDotPath(parsed.issues[0])} is missing or wrong.`);
  return parsed.output;
}

function damaged(reason: string): ProblemError {
  return new ProblemError({
    title: `This is not a valid Schemascope export. ${reason} Nothing was changed.`,
    advice: 'Export it again from the browser that holds the schemas.',
  });
}

function toBase64(bytes: Uint8Array): string {
  let binary = '';
  for (let start = 0; start < bytes.length; start += BASE64_CHUNK) {
    binary += String.fromCharCode(...bytes.subarray(start, start + BASE64_CHUNK));
  }
  return btoa(binary);
}

/** Bad text gives no bytes, which then fail the checksum. */
function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  try {
    return Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
  } catch {
    return new Uint8Array();
  }
}
