import { tryParseJson, isObject } from '../common/data/json';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { PageConfig } from '../common/config/pageConfig';

import { withConfig } from '../common/config/withConfig';

/** The page's inline icon, which a site's Content-Security-Policy may forbid. */
const INLINE_ICON = /data:image\/png[^"]*/;
/** The files that make the stand-alone app installable. A page inside someone else's site must not install itself. */
const STAND_ALONE = /^(?:sw\.js|manifest\.webmanifest|icon-\d+\.png)$/;

/** The built app by path, with `config` in its page. It is read once, so that a rebuild cannot disturb a running server. */
export function appFiles(config: PageConfig): Map<string, Buffer> {
  const folder = findApp();
  const isConfigured = Object.values(config).some((value) => value !== undefined);
  const files = new Map<string, Buffer>();
  for (const entry of readdirSync(folder, { recursive: true, withFileTypes: true })) {
    const path = join(entry.parentPath, entry.name);
    const name = relative(folder, path).replaceAll(sep, '/');
    if (entry.isFile() && !(isConfigured && STAND_ALONE.test(name))) files.set(name, readFileSync(path));
  }
  if (!isConfigured) return files;
  const page = withConfig(String(files.get('index.html')).replace(INLINE_ICON, './icon.svg'), config);
  return files.set('index.html', Buffer.from(page));
}

/** This code runs from lib/, beside dist/, unless a bundler has moved it. The installed package then still has the app. */
function findApp(): string {
  // A CommonJS bundle has no `import.meta`.
  const url: unknown = import.meta.url;
  const home = typeof url === 'string' && url.startsWith('file:') ? join(fileURLToPath(url), '../..') : '';
  const isOurs = (folder: string): boolean => {
    const manifest =
      existsSync(join(folder, 'package.json')) && tryParseJson(readFileSync(join(folder, 'package.json'), 'utf8'));
    return isObject(manifest) && manifest.name === 'schemascope';
  };
  const installed = [process.argv[1] ?? '', 'here'].flatMap((start) => {
    const parts = resolve(start).split(sep);
    return parts.map((_, index) => [...parts.slice(0, -1 - index), 'node_modules', 'schemascope'].join(sep));
  });
  const found = [home, ...installed].find((folder) => folder !== '' && isOurs(folder));
  if (found === undefined) {
    throw new Error(
      'Schemascope’s handler was bundled without the app’s files, and the package is not installed beside the bundle. Keep it out of the bundle, and deploy it: --external:schemascope for esbuild, or serverExternalPackages: ["schemascope"] for Next.js.',
    );
  }
  if (!existsSync(join(found, 'dist/index.html'))) throw new Error('The app is not built. Run "npm run build" first.');
  return join(found, 'dist');
}
