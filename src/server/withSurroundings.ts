import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { ensureString } from 'ensure-string';
import { isToolFolder, roleOf } from '../common/sources/projectFiles';
import { readConfig } from '../read/project/configs';
import { fixedPartOf } from '../read/project/globs';
import { attempt, listFiles, type DiskListing } from './listFiles';

/**
 * Lists a folder with what decides about its files from outside: the configs and ignore rules above it, the
 * rest of its package, and the files that configs name. So a file is judged alike from the repository's root and from its own folder.
 */
export function withSurroundings(given: readonly string[]): DiskListing {
  const listing = listFiles(given);
  if (given.length !== 1 || !listing.isFolder) return listing;
  const folder = resolve(given[0] ?? '');
  const ancestors = foldersUpFrom(folder);
  const repository = ancestors.find((one) => ['.git', '.hg', '.svn'].some((name) => existsSync(join(one, name))));
  const top = repository ?? projectTop(ancestors);
  const above = ancestors.slice(1, ancestors.indexOf(top) + 1).flatMap(settingsIn);
  const own = listing.paths.filter(isConfig).map((name) => resolve(listing.base, name));

  // Without `documents`, a fragment may be anywhere in the package.
  const marks = [...own, ...above].filter((path) => roleOf(basename(path)) !== 'ignoreList');
  const home = ancestors.find((one) => marks.some((path) => dirname(path) === one)) ?? folder;
  const named = [home, ...[...above.filter(isConfig), ...own].flatMap(namedBy)];
  const places = [...new Set(named)].filter(
    (path) => !isInside(path, folder) && isInside(path, repository ?? ancestors.at(-1) ?? top) && existsSync(path),
  );
  const outermost = places.filter((path) => !places.some((other) => other !== path && isInside(path, other)));
  const outside = outermost
    .flatMap((place) => {
      const { base, paths } = listFiles([place], folder);
      return paths.map((name) => resolve(base, name));
    })
    // Another folder's config has no say here.
    .filter((path) => !isConfig(path));
  if (above.length + outside.length === 0) return listing;

  const root = ancestors.find((one) => [...above, ...outside].every((path) => isInside(path, one))) ?? top;
  const base = dirname(root);
  const nameOf = (path: string): string => relative(base, path).replaceAll(sep, '/');
  const prefix = nameOf(folder).replace(/[^/]*$/, '');
  return {
    base,
    isFolder: true,
    focus: `${nameOf(folder)}/`,
    paths: [...listing.paths.map((name) => prefix + name), ...new Set([...above, ...outside].map(nameOf))],
    unlisted: listing.unlisted.map(([name, cause]) => [prefix + name, cause]),
  };
}

/** The folder itself and those above it, the nearest first, short of the disk's root. A dependency has none above it. */
function foldersUpFrom(folder: string): string[] {
  const parent = dirname(folder);
  const isLast = parent === dirname(parent) || isToolFolder(basename(folder));
  return isLast ? [folder] : [folder, ...foldersUpFrom(parent)];
}

/** Outside a repository, a project reaches up to the working folder, or to the nearest config if that is higher. */
function projectTop(ancestors: readonly string[]): string {
  const nearest = ancestors.findIndex((one) => settingsIn(one).some(isConfig));
  return ancestors[Math.max(0, nearest, ancestors.indexOf(resolve('')))] ?? '';
}

function settingsIn(folder: string): string[] {
  return (attempt(() => readdirSync(folder, { withFileTypes: true })) ?? [])
    .filter((entry) => entry.isFile() && /^(?:config|ignoreList|manifest)$/.test(roleOf(entry.name) ?? ''))
    .map(({ name }) => join(folder, name));
}

/** Where a config looks for its schemas and operations. One that does not parse names nothing, and the ledger says why. */
function namedBy(config: string): string[] {
  const { projects = [] } =
    attempt(() => readConfig(config.replaceAll(sep, '/'), ensureString(readFileSync(config)))) ?? {};
  return projects
    .flatMap(({ paths, documents, extensions }) => [...paths, ...documents, ...extensions])
    .map((glob) => resolve(dirname(config), `./${fixedPartOf(glob.replaceAll('\\', '/'))}`));
}

function isInside(path: string, folder: string): boolean {
  return (path + sep).startsWith(folder + sep);
}

function isConfig(path: string): boolean {
  return roleOf(basename(path)) === 'config';
}
