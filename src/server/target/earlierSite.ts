import { lstatSync, readdirSync, readFileSync, statSync, type BigIntStats } from 'node:fs';
import { join } from 'node:path';
import { tryParseJson } from '../../common/data/json';
import { foldersAbove } from '../../common/sources/projectFiles';
import { STAGE } from './holdFolder';

/** This file lists what `--out` wrote, so that the next run replaces only that. */
export const RECORD = '.schemascope-files.json';

export interface EarlierSite {
  /** The files that an earlier run wrote, and that still are plain files in plain folders. */
  readonly names: readonly string[];
  readonly hasRecord: boolean;
  /** Why a new file of this name would harm something. */
  readonly conflictOf: (name: string) => string | undefined;
}

/** Reads what a target holds. It fails if that is someone else's, or if one of `inputs` would be replaced. */
export function readEarlierSite(folder: string, inputs: readonly string[]): EarlierSite {
  const statOf = (name: string): BigIntStats | undefined =>
    lstatSync(join(folder, name), { bigint: true, throwIfNoEntry: false });
  const folders = new Map<string, boolean>();
  const isPassable = (name: string): boolean =>
    folders.get(name) ?? (folders.set(name, statOf(name.slice(0, -1))?.isDirectory() ?? true).get(name) as boolean);
  const obstacleTo = (name: string): string | undefined =>
    foldersAbove(name)
      .find((above) => !isPassable(above))
      ?.slice(0, -1);

  const hasRecord = statOf(RECORD)?.isFile() === true;
  const isEmpty = readdirSync(folder).every((name) => name.startsWith(STAGE));
  const listed = isEmpty ? [] : hasRecord && tryParseJson(readFileSync(join(folder, RECORD), 'utf8'));
  if (!Array.isArray(listed))
    throw new Error(`${folder} holds files that Schemascope did not write. Choose an empty or new folder.`);

  // A file is known by its inode: two names are one file only on a disk that ignores case, and an input may be named through a link.
  const ours = new Map<string, string>();
  const names = listed.filter((name): name is string => {
    const isInside =
      typeof name === 'string' && name.split('/').every((part) => /^(?!\.\.?$)[^\\]+$/.test(part)) && !obstacleTo(name);
    const stats = isInside ? statOf(name) : undefined;
    return stats?.isFile() === true && Boolean(ours.set(`${identityOf(stats)} ${name.toLowerCase()}`, name));
  });
  const sources = new Set(
    inputs.flatMap((path) => statSync(path, { bigint: true, throwIfNoEntry: false }) ?? []).map(identityOf),
  );
  const [, source] = [...ours].find(([key]) => sources.has(key.slice(0, key.indexOf(' ')))) ?? [];
  if (source !== undefined)
    throw new Error(
      `${join(folder, source)} is an input of this run, which would replace it. Move it out of ${folder}.`,
    );

  return {
    names,
    hasRecord,
    conflictOf(name) {
      const obstacle = obstacleTo(name);
      const stats = statOf(obstacle ?? name);
      if (stats === undefined || (obstacle === undefined && ours.has(`${identityOf(stats)} ${name.toLowerCase()}`)))
        return undefined;
      return `${join(folder, obstacle ?? name)} ${stats.isSymbolicLink() ? 'is a symbolic link, and none is followed' : 'was not written by Schemascope'}.`;
    },
  };
}

function identityOf({ dev, ino }: BigIntStats): string {
  return `${dev}:${ino}`;
}
