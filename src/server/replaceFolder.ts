import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { tryParseJson } from '../common/data/json';

/** This file lists what `--out` wrote, so that the next run replaces only that. */
const RECORD = '.schemascope-files.json';
/** It lies inside the folder, since a file can be moved only within one file system. */
const STAGE = '.schemascope-unfinished';

export type SiteFile = readonly [name: string, content: Uint8Array | string];

/** Replaces the files of an earlier run, and no others. Until every new one is written, the earlier ones stay. */
export async function replaceFolder(
  folder: string,
  files: Iterable<SiteFile> | AsyncIterable<SiteFile>,
): Promise<void> {
  const earlier = writtenEarlier(folder);
  const stage = join(folder, STAGE);
  const names = new Set<string>();
  // A name that changes only in case is the same file on some systems.
  const own = new Set(Array.from(earlier, (name) => name.toLowerCase()));
  const isNew = !existsSync(folder);
  rmSync(stage, { recursive: true, force: true });
  try {
    for await (const [name, content] of files) {
      if (!own.has(name.toLowerCase()) && existsSync(join(folder, name)))
        throw new Error(`${join(folder, name)} was not written by Schemascope. Move it, or choose another folder.`);
      names.add(name);
      writeFileSync(inExistingFolder(stage, name), content);
    }
    writeFileSync(join(folder, RECORD), JSON.stringify([...new Set([...earlier, ...names])]));
    for (const name of earlier) if (!names.has(name)) rmSync(join(folder, name), { force: true });
    for (const name of names) renameSync(join(stage, name), inExistingFolder(folder, name));
    writeFileSync(join(folder, RECORD), JSON.stringify([...names]));
  } finally {
    rmSync(isNew && !existsSync(join(folder, RECORD)) ? folder : stage, { recursive: true, force: true });
  }
}

function inExistingFolder(folder: string, name: string): string {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  return path;
}

function writtenEarlier(folder: string): string[] {
  if (!existsSync(folder) || readdirSync(folder).every((name) => name === STAGE)) return [];
  const names = existsSync(join(folder, RECORD)) && tryParseJson(readFileSync(join(folder, RECORD), 'utf8'));
  if (!Array.isArray(names))
    throw new Error(`${folder} holds files that Schemascope did not write. Choose an empty or new folder.`);
  return names.filter((name) => typeof name === 'string' && !name.split(/[\\/]/).includes('..'));
}
