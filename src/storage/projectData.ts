import { gzip } from './gzip';
import { tryParseJson } from '../common/data/json';
import { projectDataKey, validRecords, BodyRecord } from './records';
import { read, write } from './database';
import { inflateBody, snapshotsOf } from './snapshots';
import type { SourceFile, SourceId } from '../common/sources/source';
import { withoutCredentials } from '../common/sources/urlKeys';
import type { ProjectData } from '../schema/project';
import * as v from 'valibot';

const Place = { file: v.string(), line: v.number(), column: v.number() };
const Names = v.array(v.string());
const Notes = v.array(v.object({ kind: v.string(), message: v.string(), place: v.optional(v.string()) }));
const Code = {
  texts: v.array(v.object({ ...Place, text: v.string(), groups: Names })),
  unread: v.array(v.object({ ...Place, message: v.string() })),
  local: Names,
};
const SHAPES: Readonly<Record<keyof ProjectData, v.GenericSchema>> = {
  operations: v.object({ ...Code, id: v.string(), folder: v.string() }),
  project: v.object({
    chosen: v.string(),
    readAt: v.number(),
    project: v.object({
      folder: v.string(),
      notes: Notes,
      urls: Names,
      code: v.object(Code),
      schemas: v.array(
        v.object({
          name: v.string(),
          notes: Notes,
          groups: Names,
          files: v.array(v.object({ name: v.string(), text: v.string() })),
        }),
      ),
    }),
  }),
};

/** Stored format 1 allows credentials in the URLs of a project's configs, and in the ids that are made of them. */
export function withoutConfigCredentials({ name, bytes }: SourceFile): SourceFile {
  const clean = (text: string): string => text.replace(/\w+:\/\/[^\s,]+/g, withoutCredentials);
  const text = JSON.stringify(tryParseJson(new TextDecoder().decode(bytes)), (key, value: unknown) =>
    (key === 'urls' || key === 'groups') && v.is(Names, value) ? value.map(clean) : value,
  );
  return { name, bytes: new TextEncoder().encode(text) };
}

/** What is damaged is left out. */
export async function readProjectData(source: SourceId): Promise<ProjectData> {
  const files = await inflateBody(
    await read((transaction) => transaction.objectStore('bodies').get(projectDataKey(source))),
  );
  const entries = Object.entries(SHAPES).flatMap(([name, shape]) => {
    const file = files?.find((one) => one.name === name);
    const value = file && tryParseJson(new TextDecoder().decode(withoutConfigCredentials(file).bytes));
    return v.is(shape, value) ? [[name, value]] : [];
  });
  return Object.fromEntries(entries) as ProjectData;
}

/** Replaces those that `change` has a key for. Gives false, and writes nothing, if the source is not stored. */
export async function writeProjectData(source: SourceId, change: ProjectData): Promise<boolean> {
  const given = Object.entries(change).filter(([, value]) => value !== undefined);
  const added = await Promise.all(
    given.map(async ([name, value]) => ({ name, gzip: await gzip(new TextEncoder().encode(JSON.stringify(value))) })),
  );
  return write(async (transaction) => {
    if ((await snapshotsOf(transaction, source)).length === 0) return false;
    const bodies = transaction.objectStore('bodies');
    const [held = []] = validRecords(BodyRecord, [await bodies.get(projectDataKey(source))]);
    const all = [...held.filter(({ name }) => !(name in change)), ...added];
    await (all.length > 0 ? bodies.put(all, projectDataKey(source)) : bodies.delete(projectDataKey(source)));
    return true;
  });
}
