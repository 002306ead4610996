import { execSync } from 'node:child_process';
import { copyFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';

const at = (path) => fileURLToPath(new URL(path, import.meta.url));

export const BUILD_FOLDER = at('build');

/** Makes a production build of each page, in a folder of its own. */
export async function buildPages() {
  execSync('node ../../scripts/install.js', { cwd: at('peers'), stdio: 'inherit' });
  await build({ root: at('..'), configFile: at('../vite.server.config.ts') });
  await buildInto('ours', { root: at('..') });
  for (const name of ['floor', 'bare', 'graphiql', 'voyager']) {
    await buildInto(name, { root: at('peers'), configFile: false, worker: { format: 'es' } }, at(`peers/${name}.html`));
  }
  // Voyager ships as a finished script.
  for (const file of ['voyager.standalone.js', 'voyager.css']) {
    copyFileSync(at(`peers/node_modules/graphql-voyager/dist/${file}`), `${BUILD_FOLDER}/voyager/${file}`);
  }
}

function buildInto(folder, config, input) {
  const output = { outDir: `${BUILD_FOLDER}/${folder}`, emptyOutDir: true, rolldownOptions: { input } };
  return build({ ...config, base: './', logLevel: 'error', build: output });
}
