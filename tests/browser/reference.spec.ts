import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import sirv from 'sirv';
import { expect, test } from './fixtures';

test.describe.configure({ mode: 'default' });

let folder;
test.beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), 'schemascope-'));
  const fields = Array.from({ length: 600 }, (_, n) => `"Note *${n}*." note${n}(full: Boolean): Human`);
  writeFileSync(
    join(folder, 'a.graphql'),
    `${readFileSync('src/demo/schema.graphql')} type Log { ${fields.join(' ')} }`,
  );
  const options = ['--out', `${folder}/site`, '--docs', 'docs/example', '--endpoint', '/graphql'];
  execFileSync(process.execPath, ['bin/schemascope.js', `${folder}/a.graphql`, ...options]);
});
test.afterAll(() => rmSync(folder, { recursive: true }));

/** The site, beside an API that fails. */
async function host(serve, requests = []) {
  const files = sirv(folder);
  const { url } = await serve((request, response) => {
    if (request.url !== '/graphql') return files(request, response);
    requests.push(request.headers);
    return response.writeHead(503).end();
  });
  return new URL('/site/', url).href;
}
const takenOver = (page) => expect(page.locator('#written')).toHaveCount(0);
const member = (page, name) => page.getByRole('main').getByRole('link', { name, exact: true }).first();

test('a link to an inline argument, a reload and Back all keep the place', async ({ page, serve }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await page.goto(`${await host(serve)}types/Log.html#Log.note550(full:)`);
  await takenOver(page);
  await expect(member(page, 'note550')).toBeInViewport();
  const { y } = await member(page, 'note550').boundingBox();
  await page.reload();
  await takenOver(page);
  expect(Math.abs((await member(page, 'note550').boundingBox()).y - y)).toBeLessThan(2);
  await page.setViewportSize({ width: 1200, height: 800 });
  await member(page, 'note300').scrollIntoViewIfNeeded();
  await page.reload();
  await takenOver(page);
  await expect(member(page, 'note300')).toBeInViewport();
  await page.getByRole('link', { name: 'Overview' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toBeInViewport();
  await page.goBack();
  await expect(member(page, 'note300')).toBeInViewport();
});

test('the sidebar is the same with script, and a chosen theme is there before the app is', async ({ page, serve }) => {
  const address = `${await host(serve)}operations/Query.hero.html`;
  await page.addInitScript(() => localStorage.setItem('schemascope:preferences', '{"theme":"dark"}'));
  await page.route('**/assets/*.js', (route) => route.abort());
  await page.goto(address);
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
  const written = await page.locator('.contents').innerText();
  await page.unroute('**/assets/*.js');
  await page.reload();
  await takenOver(page);
  expect(await page.locator('.contents').innerText()).toBe(written);
  await expect(page.getByRole('button', { name: 'Add to slice' })).toHaveCount(0);
});

test('on a phone, search finds a guide’s heading, and its links and pictures work', async ({ page, serve }) => {
  const root = await host(serve);
  await page.setViewportSize({ width: 390, height: 500 });
  await page.goto(`${root}types/Human.html`);
  await takenOver(page);
  await page.getByRole('combobox', { name: 'Search schema' }).fill('follow film');
  await expect(page.getByRole('listbox')).toBeInViewport({ ratio: 1 });
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(`${root}guides/reviews.html#follow-a-film`);
  await expect(page.getByRole('heading', { name: 'Follow a film' })).toBeInViewport();
  await expect(page.getByRole('main').getByRole('img')).toHaveJSProperty('naturalWidth', 420);
  await page.goto(`${root}guides/first-call.html`);
  await takenOver(page);
  await page.evaluate(readFileSync('node_modules/axe-core/axe.min.js', 'utf8'));
  expect(await page.evaluate(async () => (await window.axe.run()).violations.map(({ id }) => id))).toEqual([]);
  await member(page, 'limits').click();
  await expect(page.getByRole('heading', { name: 'Limits' })).toBeFocused();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(390);
});

test('Try it brings a guide’s variables, sends no placeholder, and gives a reader’s advice', async ({
  page,
  serve,
}) => {
  const requests = [];
  await page.goto(`${await host(serve, requests)}guides/reviews.html`);
  await takenOver(page);
  await member(page, 'Try it').click();
  await expect(page.getByRole('textbox', { name: 'Variables', exact: true })).toContainText('Fewer Ewoks');
  await expect(page.getByRole('main')).toContainText('Authorization: Bearer YOUR_TOKEN');
  await page.getByRole('button', { name: 'Run operation' }).click();
  const response = page.getByRole('region', { name: 'Response', exact: true });
  await expect(response).toContainText('tell the team');
  await expect(response).not.toContainText('logs');
  expect(requests.map(({ authorization }) => authorization)).toEqual([undefined]);
});

test('Copy as Markdown gives a page’s twin, a guide’s too', async ({ page, serve, app }) => {
  const root = await host(serve);
  for (const name of ['operations/Mutation.rateFilm', 'guides/reviews', 'topics/reviews', 'types/Human']) {
    await page.goto(`${root}${name}.html`);
    await takenOver(page);
    expect(await app.copied('Copy as Markdown')).toBe(
      readFileSync(`${folder}/site/${name}.md`, 'utf8').replaceAll('](../', `](${root}`),
    );
  }
});

test('a reader’s pasted token waits in plain sight, and is used by the panel’s one button or its keys', async ({
  page,
  serve,
  app,
}) => {
  const requests = [];
  await page.goto(`${await host(serve, requests)}guides/reviews.html`);
  await takenOver(page);
  await member(page, 'Try it').click();
  await app.button('Add yours').click();
  await app.paste('Authorization: Bearer abc');
  await expect(app.button(/^Use for/)).toBeVisible();
  await expect(app.button('Load with these headers')).toBeHidden();
  await page.keyboard.press('Escape');
  await expect(app.box('Request headers')).toBeHidden();
  await expect(app.button('Add yours')).toBeFocused();
  await app.button('Run operation').click();
  await expect(app.region('Response')).toContainText('not in use yet');
  await app.button('Add yours').click();
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(app.button('Add yours')).toBeHidden();
  await app.button('Run operation').click();
  await expect(app.region('Response')).toContainText('tell the team');
  expect(requests.map(({ authorization }) => authorization)).toEqual(['Bearer abc']);
});

test('a site’s list of keys does not offer to open another source', async ({ page, serve }) => {
  await page.goto(`${await host(serve)}types/Film.html`);
  await takenOver(page);
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog')).toContainText('Search the schema');
  await expect(page.getByRole('dialog')).not.toContainText('Open a copied URL');
});
