// Writes the built extension as one zip for each store, each without the other browser's keys.
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { zipSync } from 'fflate';

const FOLDER = 'dist-extension';
const names = readdirSync(FOLDER, { recursive: true, encoding: 'utf8' }).filter((name) =>
  statSync(join(FOLDER, name)).isFile(),
);
const files = Object.fromEntries(names.map((name) => [name.replaceAll(sep, '/'), readFileSync(join(FOLDER, name))]));
const { background, minimum_chrome_version, browser_specific_settings, ...shared } = JSON.parse(
  String(files['manifest.json']),
);
const manifests = {
  chromium: { ...shared, minimum_chrome_version, background: { service_worker: background.service_worker } },
  firefox: { ...shared, browser_specific_settings, background: { scripts: background.scripts } },
};

for (const [browser, manifest] of Object.entries(manifests)) {
  const path = join(process.argv[2] ?? '.', `schemascope-${shared.version}-${browser}.zip`);
  writeFileSync(path, zipSync({ ...files, 'manifest.json': Buffer.from(JSON.stringify(manifest, null, 2)) }));
  console.log(`Wrote ${path}`);
}
