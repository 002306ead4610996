import { existsSync } from 'node:fs';
import { mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { checkPageConfig, type PageConfig } from '../common/config/pageConfig';
import { tryParseJson } from '../common/data/json';
import { appFiles } from './appFiles';
import { findSchemaFiles, SCHEMA_FOLDER, schemaUrl } from './schemaFiles';

/** Lists what was written, so that the next run replaces only that. */
const RECORD = '.schemascope-files.json';

/** Writes the app as a static folder, with a copy of the schema files at `paths`, if any. */
export async function writeSite(folder: string, config: PageConfig, paths: readonly string[]): Promise<void> {
  const written = await writtenEarlier(folder);
  const found = paths.length === 0 ? [] : [...(await findSchemaFiles(paths, folder))];
  if (paths.length > 0 && found.length === 0) throw new Error('That folder holds no schema files.');
  // Static hosts hide names that start with a dot or an underscore.
  const schema = await Promise.all(
    found.map(async ([name, path]) => ({ name: name.replace(/(?<=^|\/)[._]/g, '-'), bytes: await readFile(path) })),
  );
  // A reference that cannot open should fail here, and not for its readers.
  if (schema.length > 0) await (await import('../read/readFiles')).readFiles(schema);

  const files = appFiles(
    checkPageConfig({ ...config, files: schema.length === 0 ? undefined : schema.map(({ name }) => schemaUrl(name)) }),
  );
  for (const { name, bytes } of schema) files.set(SCHEMA_FOLDER + name, bytes);
  const foreign = [...files.keys()].find((name) => !written.includes(name) && existsSync(join(folder, name)));
  if (foreign !== undefined)
    throw new Error(`${join(folder, foreign)} was not written by Schemascope. Move it, or choose another folder.`);
  await mkdir(folder, { recursive: true });
  for (const name of written) await rm(join(folder, name), { force: true });
  await writeFile(join(folder, RECORD), JSON.stringify([...files.keys()]));
  for (const [name, bytes] of files) {
    await mkdir(dirname(join(folder, name)), { recursive: true });
    await writeFile(join(folder, name), bytes);
  }
}

async function writtenEarlier(folder: string): Promise<string[]> {
  if (!existsSync(folder) || (await readdir(folder)).length === 0) return [];
  const names = tryParseJson(await readFile(join(folder, RECORD), 'utf8').catch(() => ''));
  if (!Array.isArray(names))
    throw new Error(`${folder} holds files that Schemascope did not write. Choose an empty or new folder.`);
  return names.filter((name) => typeof name === 'string' && !name.split(/[\\/]/).includes('..'));
}
