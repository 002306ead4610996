import { readdir, stat } from 'node:fs/promises';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { isIgnoredFolder, schemaPaths } from '../common/sources/projectFiles';

/** The given files, and the schema files in the given folders, by names that tell nothing of the disk above them. */
export async function findSchemaFiles(given: readonly string[], leftOut?: string): Promise<Map<string, string>> {
  const roots = given.map((path) => resolve(path));
  let base = dirname(roots[0] ?? '');
  while (base !== dirname(base) && !roots.every((root) => root.startsWith(base + sep))) base = dirname(base);

  const paths: string[] = [];
  for (const root of roots) {
    const inside = (await stat(root)).isDirectory()
      ? schemaPaths(await walk(root, basename(root), leftOut))
      : [basename(root)];
    for (const path of inside) paths.push(join(dirname(root), path));
  }
  return new Map(paths.map((path) => [relative(base, path).replaceAll(sep, '/'), path]));
}

/** Links are not followed, since they may lead out of the folder. */
async function walk(folder: string, name: string, leftOut: string | undefined): Promise<string[]> {
  if (folder === leftOut) return [];
  const entries = await readdir(folder, { withFileTypes: true });
  const found = entries.map(async (entry) => {
    const path = `${name}/${entry.name}`;
    if (entry.isDirectory() && !isIgnoredFolder(entry.name))
      return walk(join(folder, entry.name), path, leftOut).catch(() => []);
    return entry.isFile() ? [path] : [];
  });
  return (await Promise.all(found)).flat();
}

export const SCHEMA_FOLDER = 'schema/';

export function schemaUrl(name: string): string {
  return SCHEMA_FOLDER + name.split('/').map(encodeURIComponent).join('/');
}
