import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { PageConfig } from '../common/config/pageConfig';

const CONFIG_SCRIPT = /(?<=<script id="schemascope-config" type="application\/json">)[^<]*/;

/** What only the stand-alone app needs: it must not install itself in someone else's site. */
const STAND_ALONE = /^(?:sw\.js|manifest\.webmanifest|icon-\d+\.png)$/;

/** The built app by path, with `config` in its page. It is read once, so that a rebuild cannot disturb a running server. */
export function appFiles(config: PageConfig): Map<string, Buffer> {
  // This code runs from lib/, beside dist/.
  const folder = join(fileURLToPath(import.meta.url), '../../dist');
  if (!existsSync(join(folder, 'index.html'))) throw new Error('The app is not built. Run "npm run build" first.');
  const isConfigured = Object.values(config).some((value) => value !== undefined);
  const files = new Map<string, Buffer>();
  for (const entry of readdirSync(folder, { recursive: true, withFileTypes: true })) {
    const path = join(entry.parentPath, entry.name);
    const name = relative(folder, path).replaceAll(sep, '/');
    if (entry.isFile() && !(isConfigured && STAND_ALONE.test(name))) files.set(name, readFileSync(path));
  }
  if (!isConfigured) return files;
  const page = String(files.get('index.html')).replace(CONFIG_SCRIPT, () =>
    JSON.stringify(config).replaceAll('<', '\\u003c'),
  );
  return files.set('index.html', Buffer.from(page));
}
