import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createHandler } from 'schemascope/handler';
import { build, createServer } from 'vite';
import { findProgram } from '../../scripts/browser';
import { answering, executing, listen } from '../support/servers';
import { SHOP } from '../support/shop';
import { expect, test as base } from './fixtures';

const test = base.extend({
  /** Outside the project, so that no `node_modules` is above it. */
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  folder: async ({}, provide) => {
    const folder = mkdtempSync(join(tmpdir(), 'schemascope-'));
    await provide(folder);
    rmSync(folder, { recursive: true, force: true });
  },
});
const command = (...args) => execFileSync(process.execPath, ['bin/schemascope.js', ...args]);
const snippet = (holds) =>
  readFileSync('docs/hosting.md', 'utf8')
    .match(/(?<=```\w+\n)[^]*?(?=```)/g)
    .find((code) => code.includes(holds));

function install(folder) {
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(resolve('.'), join(folder, 'node_modules/schemascope'));
}

async function opensAndRuns(app, url) {
  await app.page.goto(url);
  await app.goToType('Tea');
  await app.view('Run');
  await expect(await app.run('{ __typename }')).toContainText('Success');
}

test('every view works under default-src self, and breaks no rule of it', async ({ app, page, serve }) => {
  const [docs, api] = [createHandler({ endpoint: '/graphql' }), answering(executing())];
  const { url } = await serve((request, response) =>
    docs(request, response.setHeader('content-security-policy', "default-src 'self'"), () => api(request, response)),
  );
  await page.addInitScript(() =>
    addEventListener('securitypolicyviolation', (event) =>
      (window.broken ??= []).push(`${event.violatedDirective} ${event.blockedURI}`),
    ),
  );
  await opensAndRuns(app, new URL('/', url).href);
  await app.box('Operation').fill('{ nothing }');
  await expect(page.locator('.cm-lintRange')).toHaveCSS('text-decoration-style', 'wavy');
  await app.view('SDL');
  await expect(page.locator('.cm-content')).toHaveCSS('white-space', 'pre');
  await app.view('Map');
  await expect(page.locator('.graph-edge').first()).toBeAttached();
  await app.view('Changes');
  await expect(app.main).toContainText('snapshot');
  expect(await page.evaluate(() => window.broken)).toBeUndefined();
});

test('from disk, a reference can be read, and the bare app says how to serve it', async ({ page, folder }) => {
  writeFileSync(join(folder, 'shop.graphql'), SHOP);
  command(join(folder, 'shop.graphql'), '--out', join(folder, 'site'));
  await page.goto(pathToFileURL(join(folder, 'site/index.html')).href);
  await page.getByRole('main').getByRole('link', { name: 'Tea', exact: true }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveCSS('font-weight', '600');

  command('/graphql', '--out', join(folder, 'app'));
  await page.goto(pathToFileURL(join(folder, 'app/index.html')).href);
  await expect(page.getByText('Serve its folder')).toBeVisible();
});

for (const format of ['es', 'cjs']) {
  test(`in a bundled server (${format}), the handler finds the installed app, or names the cause`, async ({
    folder,
  }) => {
    const name = format === 'es' ? 'server.mjs' : 'server.cjs';
    writeFileSync(
      join(folder, 'entry.js'),
      `import { createHandler } from ${JSON.stringify(resolve('lib/handler.js'))}; console.log(typeof createHandler({ endpoint: '/graphql' }));`,
    );
    const output = { format, entryFileNames: name, codeSplitting: false };
    await build({
      configFile: false,
      root: folder,
      logLevel: 'silent',
      ssr: { noExternal: true },
      build: { ssr: 'entry.js', outDir: 'out', rolldownOptions: { output } },
    });
    const run = () => String(execFileSync(process.execPath, [`out/${name}`], { cwd: folder, stdio: 'pipe' }));
    expect(run).toThrow(/bundled without the app’s files/);
    install(folder);
    expect(run()).toBe('function\n');
  });
}

test('the manual’s Vite snippet works', async ({ app, folder, serve }) => {
  const { origin } = new URL((await serve(answering(executing(), { cors: {} }))).url);
  install(folder);
  writeFileSync(join(folder, 'vite.config.mjs'), snippet('configureServer').replace('https://api.example.com', origin));
  const vite = await createServer({
    root: folder,
    configLoader: 'native',
    logLevel: 'silent',
    server: { port: 0, host: '127.0.0.1' },
  });
  await vite.listen();
  await opensAndRuns(app, `${vite.resolvedUrls.local[0]}docs`).finally(() => vite.close());
});

test('the manual’s nginx snippet works', async ({ app, folder, serve }) => {
  const program = findProgram('nginx');
  test.skip(program === undefined && !process.env.CI, 'nginx is not installed.');
  const { origin } = new URL((await serve(answering(executing(), { cors: {} }))).url);
  const free = await listen(() => undefined);
  const { host } = new URL(free.url);
  free.close();
  command('/graphql', '--out', join(folder, 'docs'));
  const locations = snippet('proxy_pass').replace('/srv', folder).replace('https://api.example.com', origin);
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi']
    .map((kind) => `${kind}_temp_path ${folder}/${kind};`)
    .join(' ');
  writeFileSync(
    join(folder, 'nginx.conf'),
    `daemon off; master_process off; pid ${folder}/pid; events {}
     http { types { text/html html; text/css css; text/javascript js; } access_log off; ${temporary} server { listen ${host}; ${locations} } }`,
  );
  const nginx = spawn(program, ['-e', 'stderr', '-c', join(folder, 'nginx.conf')], { stdio: 'inherit' });
  try {
    await expect(() => fetch(`http://${host}/docs/`)).toPass();
    await opensAndRuns(app, `http://${host}/docs/`);
  } finally {
    nginx.kill();
    await once(nginx, 'exit');
  }
});
