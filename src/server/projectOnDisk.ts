import picomatch from 'picomatch/posix.js';
import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, relative, resolve, sep } from 'node:path';
import { ProblemError } from '../common/errors/problem';
import { isToolFolder, refuseTooMany, roleOf } from '../common/sources/projectFiles';
import type { Listing, SourceFile } from '../common/sources/source';
import { listSome } from '../common/text/wording';
import { readChosenFiles } from '../read/project/readChosenFiles';
import { readProjectSync } from '../read/project/readProject';
import type { Project, ProjectSchema } from '../schema/project';
import { noSchemaInProject } from '../schema/projectProblems';

/** Files on disk, by names that tell nothing of the disk above what was given. */
interface DiskListing extends Listing {
  /** The folder that the names start from. */
  readonly base: string;
  readonly isFolder: boolean;
}

export interface ProjectOnDisk extends DiskListing {
  readonly project: Project;
}

interface Omissions {
  /** A folder inside the project that is no part of it, such as the one being written. */
  readonly leftOut?: string;
  /** Globs, from the project's folder or from the working one. */
  readonly exclude?: readonly string[];
}

/** Gives a function that reads a project's folder, or files that were named one by one. It reads again only after an edit. */
export function projectReader(given: readonly string[]): () => ProjectOnDisk {
  let last: { readonly state: string; readonly found: ProjectOnDisk } | undefined;
  return () => {
    const listing = listFiles(given);
    const state = listing.paths
      .map((path) => {
        const stats = statSync(resolve(listing.base, path), { throwIfNoEntry: false });
        return `${path} ${stats?.mtimeMs} ${stats?.size}`;
      })
      .join('\n');
    if (last?.state !== state) last = { state, found: read(listing, []) };
    return last.found;
  };
}

export function readProjectOnDisk(given: readonly string[], { leftOut, exclude = [] }: Omissions = {}): ProjectOnDisk {
  return read(listFiles(given, leftOut), exclude);
}

/** A schema's files, each as it is on disk unless only an excerpt of it counts. */
export function filesOf({ base }: ProjectOnDisk, schema: ProjectSchema): SourceFile[] {
  return schema.files.map(({ name, text, isExcerpt }) => ({
    name,
    bytes: isExcerpt ? Buffer.from(text) : readFileSync(resolve(base, name)),
  }));
}

/** The only schema of a project. With nobody there to choose, several are a `ProblemError`, as none is. */
export function onlySchema({ project, base }: ProjectOnDisk, advice: string): ProjectSchema {
  const [schema, other] = project.schemas;
  if (schema === undefined) throw noSchemaInProject(project);
  if (other === undefined) return schema;
  const pathsOf = ({ files }: ProjectSchema): string[] => files.map(({ name }) => relative('', resolve(base, name)));
  throw new ProblemError({
    title: `These files hold ${project.schemas.length} schemas, and nothing says which one is meant.`,
    quote: project.schemas.map((one) => `  ${listSome(pathsOf(one), 5)}`).join('\n'),
    advice,
  });
}

function read(listing: DiskListing, exclude: readonly string[]): ProjectOnDisk {
  const bytesOf = (name: string): Uint8Array<ArrayBuffer> => readFileSync(resolve(listing.base, name));
  const globs = exclude
    .map((glob) => glob.replace(/^\.\/|\/$/g, ''))
    .flatMap((glob) => (glob.includes('/') ? glob : `**/${glob}`));
  const matches = picomatch(
    globs.flatMap((glob) => [glob, `${glob}/**`]),
    { dot: true },
  );
  const isExcluded = (name: string): boolean =>
    globs.length > 0 &&
    (matches(name.slice(name.indexOf('/') + 1)) ||
      matches(relative('', resolve(listing.base, name)).replaceAll(sep, '/') || '.'));
  const project = listing.isFolder
    ? readProjectSync(listing, bytesOf, isExcluded)
    : readChosenFiles(listing.paths.map((name) => ({ name, bytes: bytesOf(name) })));
  return { ...listing, project };
}

function listFiles(given: readonly string[], leftOut?: string): DiskListing {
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

function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
