import { type Dirent, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, relative, resolve, sep } from 'node:path';
import { ProblemError } from '../common/errors/problem';
import { isIgnoredFolder, refuseTooMany, roleOf } from '../common/sources/projectFiles';
import type { SourceFile } from '../common/sources/source';
import { listSome } from '../common/text/wording';
import { readChosenFiles, readProjectSync } from '../read/project/readProject';
import type { Project, ProjectSchema } from '../schema/project';
import { noSchemaInProject } from '../schema/projectProblems';

/** The path of each file, by a name that tells nothing of the disk above what was given. */
type Paths = ReadonlyMap<string, string>;

export interface ProjectOnDisk {
  readonly project: Project;
  readonly paths: Paths;
}

/** Gives a function that reads a project's folder, or files that were named one by one. It reads again only after an edit. */
export function projectReader(given: readonly string[]): () => ProjectOnDisk {
  let last: { readonly state: string; readonly found: ProjectOnDisk } | undefined;
  return () => {
    const { paths, isFolder } = listFiles(given);
    const state = Array.from(paths.values(), (path) => {
      const stats = statSync(path, { throwIfNoEntry: false });
      return `${path} ${stats?.mtimeMs} ${stats?.size}`;
    }).join('\n');
    if (last?.state !== state) last = { state, found: read(paths, isFolder) };
    return last.found;
  };
}

/** `leftOut` is a folder inside the project that is no part of it, such as the one being written. */
export function readProjectOnDisk(given: readonly string[], leftOut?: string): ProjectOnDisk {
  const { paths, isFolder } = listFiles(given, leftOut);
  return read(paths, isFolder);
}

/** A schema's files, each as it is on disk unless only an excerpt of it counts. */
export function filesOf({ paths }: ProjectOnDisk, schema: ProjectSchema): SourceFile[] {
  return schema.files.map(({ name, text, isExcerpt }) => ({
    name,
    bytes: isExcerpt ? Buffer.from(text) : readFileSync(paths.get(name) ?? ''),
  }));
}

/** The only schema of a project. With nobody there to choose, several are a `ProblemError`, as none is. */
export function onlySchema({ project, paths }: ProjectOnDisk, advice: string): ProjectSchema {
  const [schema, other] = project.schemas;
  if (schema === undefined) throw noSchemaInProject(project);
  if (other === undefined) return schema;
  const pathsOf = ({ files }: ProjectSchema): string[] => files.map(({ name }) => relative('', paths.get(name) ?? ''));
  throw new ProblemError({
    title: `These files hold ${project.schemas.length} schemas, and nothing says which one is meant.`,
    quote: project.schemas.map((one) => `  ${listSome(pathsOf(one), 5)}`).join('\n'),
    advice,
  });
}

function read(paths: Paths, isFolder: boolean): ProjectOnDisk {
  const names = [...paths.keys()];
  const bytesOf = (name: string): Uint8Array<ArrayBuffer> => readFileSync(paths.get(name) ?? '');
  const project = isFolder
    ? readProjectSync(names, bytesOf)
    : readChosenFiles(names.map((name) => ({ name, bytes: bytesOf(name) })));
  return { project, paths };
}

function listFiles(given: readonly string[], leftOut?: string): { paths: Paths; isFolder: boolean } {
  const roots = given.map((path) => resolve(path));
  let base = dirname(roots[0] ?? '');
  while (base !== dirname(base) && !roots.every((root) => root.startsWith(base + sep))) base = dirname(base);
  const found: string[] = [];

  function walk(folder: string, root: string): void {
    for (const entry of folder === leftOut ? [] : entriesOf(folder)) {
      const path = folder.endsWith(sep) ? folder + entry.name : folder + sep + entry.name;
      if (entry.isDirectory() && !isIgnoredFolder(entry.name)) walk(path, root);
      else if (roleOf(entry.name) && (entry.isFile() || (entry.isSymbolicLink() && isOwnLink(path, root))))
        refuseTooMany(found.push(path));
    }
  }

  const folders = roots.filter((root) => statSync(root).isDirectory());
  for (const root of roots) {
    if (folders.includes(root)) walk(root, root);
    else found.push(root);
  }
  const nameOf = (path: string): string =>
    (path.startsWith(base + sep) ? path.slice(base.length + 1) : relative(base, path)).replaceAll(sep, '/');
  return { isFolder: folders.length > 0, paths: new Map(found.map((path) => [nameOf(path), path])) };
}

/** A symbolic link counts only if it leads to a file of its own kind inside the project. */
function isOwnLink(path: string, root: string): boolean {
  try {
    const target = realpathSync(path);
    return target.startsWith(realpathSync(root) + sep) && roleOf(basename(target)) === roleOf(basename(path));
  } catch {
    return false;
  }
}

/** A folder that may not be read counts as empty. */
function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}
