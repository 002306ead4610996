import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, resolve, sep } from 'node:path';
import { isToolFolder, refuseTooMany, roleOf } from '../common/sources/projectFiles';
import type { Listing, SourceFile } from '../common/sources/source';
import { refuseOversized } from '../common/errors/limits';

export interface DiskListing extends Listing {
  /** The folder that the names start from. */
  readonly base: string;
  /** Otherwise the files were named one by one. */
  readonly isFolder: boolean;
}

export function readListed({ base, paths }: DiskListing): SourceFile[] {
  refuseOversized(paths.map((name) => ({ name, size: statSync(resolve(base, name)).size })));
  return paths.map((name) => ({ name, bytes: readFileSync(resolve(base, name)) }));
}

/** `leftOut` is a folder inside them that is no part of them, such as the one being written. */
export function listFiles(given: readonly string[], leftOut?: string): DiskListing {
  const roots = given.map((path) => resolve(path));
  let base = dirname(roots[0] ?? '');
  while (base !== dirname(base) && !roots.every((root) => root.startsWith(base + sep))) base = dirname(base);
  const nameOf = (path: string): string => path.slice(base.length + Number(!base.endsWith(sep))).replaceAll(sep, '/');
  const paths: string[] = [];
  const unlisted: Listing['unlisted'][number][] = [];

  function walk(folder: string, root: string): void {
    const entries = folder === leftOut ? [] : attempt(() => readdirSync(folder, { withFileTypes: true }));
    if (entries === undefined) unlisted.push([`${nameOf(folder)}/`, 'unreadable']);
    for (const entry of entries ?? []) {
      const path = folder.endsWith(sep) ? folder + entry.name : folder + sep + entry.name;
      if (isToolFolder(entry.name) && !entry.isFile()) unlisted.push([`${nameOf(path)}/`, 'tool']);
      else if (entry.isDirectory()) walk(path, root);
      else if (entry.isSymbolicLink()) followLink(path, root);
      else if (entry.isFile() && roleOf(entry.name)) refuseTooMany(paths.push(nameOf(path)));
    }
  }

  /** A symbolic link counts only if it leads to a file of its own kind inside the project. A folder there is walked anyway. */
  function followLink(path: string, root: string): void {
    const target = attempt(() => realpathSync(path)) ?? '';
    const isInside = (target + sep).startsWith(realpathSync(root) + sep);
    const role = roleOf(basename(path));
    if (target !== '' && statSync(target).isDirectory()) {
      if (!isInside) unlisted.push([`${nameOf(path)}/`, 'link']);
    } else if (role && isInside && roleOf(basename(target)) === role) paths.push(nameOf(path));
    else if (role) unlisted.push([nameOf(path), 'link']);
  }

  const folders = roots.filter((root) => statSync(root).isDirectory());
  for (const root of roots) {
    if (folders.includes(root)) walk(root, root);
    else paths.push(nameOf(root));
  }
  return { base, paths, unlisted, isFolder: folders.length > 0 };
}

export function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
