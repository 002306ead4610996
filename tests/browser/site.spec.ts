import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import sirv from 'sirv';
import { githubJson } from '../support/schemas';
import { expect, test } from './fixtures';

test.describe.configure({ mode: 'default' });

let folder;
test.beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), 'schemascope-'));
  writeFileSync(join(folder, 'github.json'), githubJson());
  writeFileSync(join(folder, 'intro.md'), '# Signing in\n\nStart at [Issue](types/Issue.html).');
  const options = ['--out', `${folder}/docs/api`, '--title', 'GitHub', '--intro', `${folder}/intro.md`];
  execFileSync(process.execPath, ['bin/schemascope.js', `${folder}/github.json`, ...options]);
});
test.afterAll(() => rmSync(folder, { recursive: true }));

/** The site under a prefix. `schema.graphql` waits for `held`. */
async function host(serve, held) {
  const files = sirv(folder);
  const { url } = await serve(async (request, response) => {
    if (request.url.endsWith('.graphql')) await held;
    files(request, response);
  });
  return new URL('/docs/api/', url).href;
}

const takenOver = (page) => expect(page.locator('#written')).toHaveCount(0);

test('before the schema has come, plain links lead from the overview to an example, and axe finds nothing', async ({
  page,
  serve,
}) => {
  await page.goto(await host(serve, new Promise(() => undefined)));
  for (const name of [/^Issues/, /^createIssue$/, /^Issue$/]) {
    await page.evaluate(readFileSync('node_modules/axe-core/axe.min.js', 'utf8'));
    expect(await page.evaluate(async () => (await window.axe.run()).violations.map(({ id }) => id))).toEqual([]);
    if (page.url().includes('createIssue'))
      await expect(page.getByRole('region', { name: 'Example', exact: true })).toContainText('mutation CreateIssue');
    await page.getByRole('main').getByRole('link', { name }).first().click();
    await page.waitForLoadState();
  }
  await expect(page).toHaveTitle('Issue · GitHub');
});

test('the app takes over where the reader has scrolled to, and moves between the real pages', async ({
  page,
  serve,
}) => {
  let release;
  const root = await host(serve, new Promise((resolve) => (release = resolve)));
  const errors = [];
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  await page.goto(`${root}types/Issue.html`);
  const field = page.getByRole('main').getByRole('link', { name: 'milestone', exact: true });
  await field.scrollIntoViewIfNeeded();
  release();
  await takenOver(page);
  await expect(field).toBeInViewport();
  await expect(page.getByRole('button', { name: 'Refresh' }).or(page.getByText(/^Loaded|^Changes$/))).toHaveCount(0);

  await page.evaluate(() => (window.isSameDocument = true));
  await field.click();
  await expect(page).toHaveURL(`${root}types/Issue.html#Issue.milestone`);
  await page.getByRole('link', { name: 'Overview' }).click();
  await expect(page.getByRole('heading', { name: 'Signing in', level: 2 })).toBeVisible();
  await page.getByRole('link', { name: 'SDL', exact: true }).click();
  await expect(page.locator('.cm-content')).toBeVisible();
  await page.goBack();
  await page.goBack();
  await expect(page.locator('[aria-current=location]')).toContainText('milestone');
  expect([await page.evaluate(() => window.isSameDocument), errors]).toEqual([true, []]);
});

test('a reader who came for a member and scrolled on stays where they are', async ({ page, serve }) => {
  let release;
  await page.goto(`${await host(serve, new Promise((resolve) => (release = resolve)))}types/Issue.html#Issue.title`);
  const title = page.getByRole('heading', { level: 1 });
  await title.scrollIntoViewIfNeeded();
  release();
  await takenOver(page);
  await expect(page.getByRole('region', { name: 'Used by' })).toBeAttached();
  await expect(title).toBeInViewport();
});

test('a reader’s browser stores no schema', async ({ page, serve }) => {
  await page.goto(await host(serve));
  await takenOver(page);
  await page.getByRole('combobox', { name: 'Search schema' }).fill('close issue');
  await expect(page.getByRole('listbox').getByRole('option').first()).toBeVisible();
  expect(await page.evaluate(() => indexedDB.databases())).toEqual([]);
});

test('without its schema, a page stays and says what is missing', async ({ page, serve }) => {
  await page.route('**/schema.graphql', (route) => route.fulfill({ status: 404 }));
  await page.goto(`${await host(serve)}types/Issue.html`);
  await expect(page.getByRole('alert')).toContainText('HTTP 404');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Issue');
});

test('axe finds nothing on a written page at a phone’s width, nor once the app has taken over', async ({
  page,
  serve,
}) => {
  const violations = async () => {
    await page.evaluate(readFileSync('node_modules/axe-core/axe.min.js', 'utf8'));
    return page.evaluate(async () => (await window.axe.run()).violations.map(({ id }) => id));
  };
  let release;
  await page.setViewportSize({ width: 390, height: 800 });
  await page.goto(`${await host(serve, new Promise((resolve) => (release = resolve)))}types/Issue.html`);
  expect(await violations()).toEqual([]);
  await page.setViewportSize({ width: 1200, height: 800 });
  release();
  await takenOver(page);
  expect(await violations()).toEqual([]);
});

test('a link with its place in the fragment arrives at the real page', async ({ page, serve }) => {
  const root = await host(serve);
  for (const [fragment, file] of [
    ['schema/Mutation.createIssue', 'operations/Mutation.createIssue.html'],
    ['schema?topic=Pull%20requests', 'topics/pull-requests.html'],
  ]) {
    await page.goto(`${root}#/${fragment}`);
    await expect(page).toHaveURL(root + file);
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(/createIssue|Pull requests/);
  }
});
