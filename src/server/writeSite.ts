import { existsSync } from 'node:fs';
import { mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { checkPageConfig, type PageConfig } from '../common/config/pageConfig';
import { tryParseJson } from '../common/data/json';
import { appFiles } from './appFiles';
import { printSchema } from '../printer/printSchema';
import type { Schema } from '../schema/model';
import { SCHEMA_FILE } from './publishedSchema';

/** This file lists what `--out` wrote, so that the next run replaces only that. */
const RECORD = '.schemascope-files.json';

/** From disk, a browser runs no module and no worker, but still runs a plain script. */
const FROM_DISK = 'from-disk.js';
const FROM_DISK_SCRIPT = `if (location.protocol === 'file:') document.getElementById('root').textContent =
  'A browser cannot run this page from disk. Serve its folder from any static host. To try it here, run "python3 -m http.server" in that folder, and open http://localhost:8000.';
`;

/** Writes the app as a static folder, with the canonical SDL of `schema` if there is one. */
export async function writeSite(folder: string, config: PageConfig, schema?: Schema): Promise<void> {
  const written = await writtenEarlier(folder);
  const files = appFiles(checkPageConfig({ ...config, files: schema && [SCHEMA_FILE] }));
  if (schema) files.set(SCHEMA_FILE, Buffer.from(printSchema(schema).text));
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
