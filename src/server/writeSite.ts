import { readProjectOnDisk, chooseSchema } from './projectOnDisk';
import { existsSync } from 'node:fs';
import { mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { checkPageConfig, type PageConfig } from '../common/config/pageConfig';
import { tryParseJson } from '../common/data/json';
import { appFiles } from './appFiles';
import { SCHEMA_FOLDER, schemaUrl } from './schemaFiles';

/** Lists what was written, so that the next run replaces only that. */
const RECORD = '.schemascope-files.json';

/** From disk, a browser runs no module and no worker, but still runs a plain script. */
const FROM_DISK = 'from-disk.js';
const FROM_DISK_SCRIPT = `if (location.protocol === 'file:') document.getElementById('root').textContent =
  'A browser cannot run this page from disk. Serve its folder from any static host. To try it here, run "python3 -m http.server" in that folder, and open http://localhost:8000.';
`;

/** Writes the app as a static folder, with a copy of the schema files at `paths`, if any. */
export async function writeSite(folder: string, config: PageConfig, paths: readonly string[]): Promise<void> {
  const written = await writtenEarlier(folder);
  const onDisk = paths.length === 0 ? undefined : await readProjectOnDisk(paths, folder);
  const found = onDisk ? await onDisk.filesOf(chooseSchema(onDisk.project)) : [];
  // Static hosts hide names that start with a dot or an underscore.
  const schema = found.map(({ name, bytes }) => ({ name: name.replace(/(?<=^|\/)[._]/g, '-'), bytes }));
  // A reference that cannot open should fail here, and not for its readers.
  if (schema.length > 0) await (await import('../read/readFiles')).readFiles(schema);

  const files = appFiles(
    checkPageConfig({ ...config, files: schema.length === 0 ? undefined : schema.map(({ name }) => schemaUrl(name)) }),
  );
  for (const { name, bytes } of schema) files.set(SCHEMA_FOLDER + name, Buffer.from(bytes));
  files.set(FROM_DISK, Buffer.from(FROM_DISK_SCRIPT));
  files.set(
    'index.html',
    Buffer.from(
      String(files.get('index.html')).replace('</head>', `<script defer src="./${FROM_DISK}"></script></head>`),
    ),
  );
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
