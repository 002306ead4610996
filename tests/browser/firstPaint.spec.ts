import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import sirv from 'sirv';
import { App, appHoldingBack, DIST, expect, test } from './fixtures';

const BUDGET_BYTES = 200_000;
/** The entry, and what the page preloads for it. */
const FIRST_PAINT = [...new Set(readFileSync(`${DIST}/index.html`, 'utf8').match(/\/assets\/[^"]+/g))];

/** All other code never comes, so a page shows only if those files are all that it needs. */
async function appWithFirstFilesOnly(page, serve) {
  const files = sirv(DIST);
  const host = await serve((request, response) => {
    if (!request.url.startsWith('/assets/') || FIRST_PAINT.includes(request.url)) files(request, response);
  });
  return new App(page, new URL('/', host.url).href);
}

test('the first type page needs at most 200 KB of gzipped scripts and styles', async ({ page, serve, github }) => {
  const app = await appWithFirstFilesOnly(page, serve);
  await app.visit('schema/Repository', github.url);
  await expect(app.heading('Repository')).toBeVisible();
  await expect(app.link('allowUpdateBranch', app.main)).toBeVisible();

  // A reply that is too small for an outline needs the worker too, so it counts.
  const worker = readdirSync(`${DIST}/assets`).filter((name) => /^(?:worker|jobs)-/.test(name));
  const bytes = [...FIRST_PAINT, ...worker.map((name) => `/assets/${name}`)].reduce(
    (total, path) => total + gzipSync(readFileSync(DIST + path)).length,
    0,
  );
  expect(bytes).toBeLessThanOrEqual(BUDGET_BYTES);
});

test('no chunk imports the worker’s entry, which WebKit would run twice', () => {
  const names = readdirSync(`${DIST}/assets`);
  const entry = names.find((name) => name.startsWith('worker-'));
  const users = names.filter((name) => readFileSync(`${DIST}/assets/${name}`, 'utf8').includes(entry));
  expect(users).toEqual([expect.stringMatching(/^index-/)]);
});

test('Enter in the search box counts even before the worker has come', async ({ page, serve, github }) => {
  const app = await appHoldingBack('/assets/worker-', page, serve);
  await app.visit('schema', github.url);
  await app.search().pressSequentially('Mutation');
  await page.keyboard.press('Enter');
  app.release();
  await expect(app.heading('Mutation')).toBeVisible();
});

test('the start page and the list of keys need no further code, and so lose no key', async ({ page, serve }) => {
  const app = await appWithFirstFilesOnly(page, serve);
  await app.start();
  await expect(app.box('Endpoint URL')).toBeFocused();
  await app.main.press('?');
  await expect(page.getByRole('dialog')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toBeHidden();
});
