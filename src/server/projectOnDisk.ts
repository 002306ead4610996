import { noSchemaInProject } from '../schema/projectProblems';
import { isIgnoredFolder, roleOf, refuseTooMany } from '../common/sources/projectFiles';
import type { SourceFile } from '../common/sources/source';
import type { Project, ProjectSchema } from '../schema/project';
import { type Dirent, readdirSync, readFileSync } from 'node:fs';
import { readFile, realpath, stat } from 'node:fs/promises';
import { basename, dirname, relative, resolve, sep } from 'node:path';

/** By names that tell nothing of the disk above what was given. */
type Paths = Map<string, string>;

const AS_TEXT = { encoding: 'utf8', flag: 'r' } as const;

export interface ProjectOnDisk {
  readonly project: Project;
  /** A schema's files, each as it is on disk unless only a part of it counts. */
  readonly filesOf: (schema: ProjectSchema) => Promise<SourceFile[]>;
}

/** Gives the function that reads a project's folder, or files that were named one by one. It reads again only after a change. */
export function projectReader(given: readonly string[], leftOut?: string): () => Promise<ProjectOnDisk> {
  let last: { readonly state: string; readonly reading: Promise<ProjectOnDisk> } | undefined;
  return async () => {
    const { paths, isFolder } = await listFiles(given, leftOut);
    const states = await Promise.all(
      Array.from(paths.values(), (path) =>
        stat(path).then(({ mtimeMs, size }) => `${path} ${mtimeMs} ${size}`, String),
      ),
    );
    const state = states.join('\n');
    if (last?.state !== state) last = { state, reading: read(paths, isFolder) };
    return last.reading;
  };
}

export async function readProjectOnDisk(given: readonly string[], leftOut?: string): Promise<ProjectOnDisk> {
  const { paths, isFolder } = await listFiles(given, leftOut);
  return read(paths, isFolder);
}

async function read(paths: Paths, isFolder: boolean): Promise<ProjectOnDisk> {
  const { readChosenFiles, readProject } = await import('../read/project/readProject');
  // Thousands of small files are read several times faster in turn than through the thread pool.
  const files = Array.from(paths, ([name, path]) => ({ name, read: async () => contentOf(path) }));
  return {
    project: await (isFolder ? readProject : readChosenFiles)(files),
    filesOf: (schema) =>
      Promise.all(
        schema.files.map(async ({ name, text, isExcerpt }) => ({
          name,
          bytes: isExcerpt ? Buffer.from(text) : await readFile(paths.get(name) ?? ''),
        })),
      ),
  };
}

/** Node reads text in one step. Whatever shows a sign of another encoding is left to the reader, as bytes. */
function contentOf(path: string): Uint8Array | string {
  const text = readFileSync(path, AS_TEXT);
  return text.includes('\0') || text.includes('\uFFFD') || text.startsWith('\uFEFF') ? readFileSync(path) : text;
}

async function listFiles(
  given: readonly string[],
  leftOut: string | undefined,
): Promise<{ paths: Paths; isFolder: boolean }> {
  const roots = given.map((path) => resolve(path));
  let base = dirname(roots[0] ?? '');
  while (base !== dirname(base) && !roots.every((root) => root.startsWith(base + sep))) base = dirname(base);
  const found: string[] = [];

  /** A link counts only if it leads to a file of its own kind inside the folder. */
  async function isOwnLink(path: string, root: string): Promise<boolean> {
    const target = await realpath(path).catch(() => '');
    return target.startsWith((await realpath(root)) + sep) && roleOf(basename(target)) === roleOf(basename(path));
  }

  async function walk(folder: string, root: string): Promise<void> {
    for (const entry of folder === leftOut ? [] : entriesOf(folder)) {
      const path = folder.endsWith(sep) ? folder + entry.name : folder + sep + entry.name;
      if (entry.isDirectory() && !isIgnoredFolder(entry.name)) await walk(path, root);
      else if (
        roleOf(entry.name) !== undefined &&
        (entry.isFile() || (entry.isSymbolicLink() && (await isOwnLink(path, root))))
      )
        refuseTooMany(found.push(path));
    }
  }

  let isFolder = false;
  for (const root of roots) {
    const isDirectory = (await stat(root)).isDirectory();
    if (isDirectory) await walk(root, root);
    else found.push(root);
    isFolder ||= isDirectory;
  }
  return {
    isFolder,
    paths: new Map(
      found.map((path) => [
        (path.startsWith(base + sep) ? path.slice(base.length + 1) : relative(base, path)).replaceAll(sep, '/'),
        path,
      ]),
    ),
  };
}

/** A folder that may not be read counts as empty. */
function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

/** The likeliest schema, with a word on standard error if there are others. Fails with a `ProblemError` where there is none. */
export function chooseSchema(project: Project): ProjectSchema {
  const [schema] = project.schemas;
  if (schema === undefined) throw noSchemaInProject(project);
  if (project.schemas.length > 1)
    console.error(
      `schemascope: Of ${project.schemas.length} schemas, this is ${schema.name}. For another, name its file or folder.`,
    );
  return schema;
}
