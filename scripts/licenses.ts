import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

/**
 * Writes licenses.txt with the licence of each bundled package. Vite's `build.license` sees neither a worker's
 * packages nor a file that is copied whole, as elkjs is, so `collect` also runs in the workers' builds.
 */
export function bundledLicenses(alsoBundled: readonly string[] = []): { collect: () => Plugin; write: Plugin } {
  const folders = new Set(alsoBundled.map((name) => join('node_modules', name)));
  const collect = (): Plugin => ({
    name: 'collect-licenses',
    apply: 'build',
    buildEnd() {
      for (const id of this.getModuleIds()) {
        const [folder] = /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+/.exec(id) ?? [];
        if (folder !== undefined && existsSync(join(folder, 'package.json'))) folders.add(folder);
      }
    },
  });
  const write: Plugin = {
    ...collect(),
    name: 'write-licenses',
    generateBundle() {
      const notices = [...new Set(Array.from(folders, noticeOf))].toSorted();
      const source = ['Schemascope bundles these packages.', ...notices].join(`\n\n${'-'.repeat(80)}\n`);
      this.emitFile({ type: 'asset', fileName: 'licenses.txt', source });
    },
  };
  return { collect, write };
}

function noticeOf(folder: string): string {
  const read = (name: string): string => readFileSync(join(folder, name), 'utf8').trim();
  const { name, version, license } = JSON.parse(read('package.json')) as Record<string, string>;
  const texts = readdirSync(folder).filter((file) => /^(?:licen[cs]e|copying|notice)/i.test(file));
  return [`${name} ${version} (${license}). Its source is in the npm package of that name.`, ...texts.map(read)].join(
    '\n\n',
  );
}
