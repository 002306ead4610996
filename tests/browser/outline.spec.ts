import { githubJson, sdlOf } from '../support/schemas';
import { answering } from '../support/servers';
import { appHoldingBack, expect, test as base } from './fixtures';

const REPLY = `{"data":${githubJson()}}`;

/** An app whose workers start only after `release()`. Until then, whatever it shows is the outline. */
const test = base.extend({
  app: async ({ page, serve }, provide) => {
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    await provide(await appHoldingBack('/assets/worker-', page, serve));
    expect(errors).toEqual([]);
  },
});

const topOf = async (locator) => Math.round((await locator.boundingBox()).y);

test('the full reading keeps the page, its scroll and its focus', async ({ app, page, github }) => {
  await app.visit('schema/Repository', github.url);
  const [field, row] = [app.link('forkCount', app.main), page.locator('.type-rows [aria-current]')];
  await page.mouse.move(700, 500);
  await expect(async () => {
    await page.mouse.wheel(0, 600);
    await expect(field).toBeInViewport({ timeout: 200 });
  }).toPass({ intervals: [0] });
  await field.focus();
  const [element, fieldTop, rowTop] = [await field.elementHandle(), await topOf(field), await topOf(row)];

  app.release();
  await expect(app.region('Used by')).toContainText('Query.repository');
  await expect(app.link('watchers', app.main)).toBeAttached();
  expect(await element.evaluate((link) => link === document.activeElement)).toBe(true);
  expect([await topOf(field), await topOf(row)]).toEqual([fieldTop, rowTop]);
});

test('a copy that is asked of the outline is the whole SDL, and nothing is stored before', async ({
  app,
  page,
  github,
}) => {
  await app.visit('schema/Repository', github.url);
  await page.evaluate(() => navigator.clipboard.writeText('before'));
  await app.button('Copy SDL').click();
  expect(await page.evaluate(() => indexedDB.databases())).toEqual([]);

  app.release();
  const sdl = await sdlOf(REPLY);
  await expect.poll(async () => (await page.evaluate(() => navigator.clipboard.readText())) === sdl).toBe(true);
  await app.holdsSnapshots(1);
});

test('a search and its Enter wait for the full reading', async ({ app, page, github }) => {
  await app.visit('schema/Repository', github.url);
  await app.search().pressSequentially('PullRequestReview');
  await expect(page.getByText('Searching…')).toBeVisible();
  await page.keyboard.press('Enter');

  app.release();
  await expect(app.heading('PullRequestReview')).toBeVisible();
});

test('a dropped file shows its outline, and the SDL view waits for the full reading', async ({ app, page }) => {
  await app.start();
  await app.choose({ 'github.json': REPLY });
  await app.goToType('Mutation');
  await app.view('SDL');
  await expect(page.locator('.cm-content')).toBeHidden();

  app.release();
  await expect(page.locator('.cm-content')).toContainText('type Mutation');
});

test('Back from an outline cancels its load', async ({ app, page, github }) => {
  await app.start();
  await app.submit(github.url);
  await expect(app.button('Copy SDL')).toBeVisible();
  await page.goBack();
  app.release();

  await app.choose({ 'small.graphql': 'type Query { a: Int }' });
  await app.holdsSnapshots(1);
  await app.start();
  await expect(app.main).toContainText('small.graphql');
  await expect(app.main).not.toContainText(new URL(github.url).host);
});

test('a reply that is cut off shows no outline, and leaves an open schema open', async ({ app, serve, shop }) => {
  const cut = await serve(answering(() => ({ body: REPLY.slice(0, -100_000) })));
  app.release();
  await app.start();
  await app.submit(cut.url);
  await expect(app.alert).toContainText(/cut off|ends early/);
  await expect(app.button('Copy SDL')).toBeHidden();

  await app.submit(shop.url);
  await app.goToType('Query');
  await app.submit(cut.url);
  await expect(app.alert).toContainText(/cut off|ends early/);
  await expect(app.heading('Query')).toBeVisible();
});

test('an outline whose reply the full reader refuses gives way to the failure', async ({ app, serve }) => {
  const broken = await serve(answering(() => ({ body: REPLY.replace('"isDeprecated": false', '"isDeprecated": ?') })));
  await app.start();
  await app.submit(broken.url);
  await expect(app.button('Copy SDL')).toBeVisible();

  app.release();
  await expect(app.alert).toContainText('JSON');
  await expect(app.button('Copy SDL')).toBeHidden();
  await expect(app.box('Endpoint URL')).toHaveValue(broken.url);
});

test('what is typed and ticked during the outline stays', async ({ app, page, github }) => {
  await app.visit('schema/Repository', github.url);
  await expect(app.box('Endpoint URL')).toHaveValue(github.url);
  await app.tick('Watch');
  await app.button('Headers…').click();
  await app.box('Request headers').fill('X-A: 1');
  await page.keyboard.press('Tab');
  await app.box('Request headers').press('End');
  await page.keyboard.type('2');

  app.release();
  await app.holdsSnapshots(1);
  await expect(app.box('Request headers')).toBeFocused();
  await expect(app.box('Request headers')).toHaveValue('X-A: 12');
  await expect(page.getByRole('checkbox', { name: 'Watch' })).toBeChecked();
  await app.button(/^Use for/).click();
  await expect.poll(() => github.requests.at(-1).headers['x-a']).toBe('12');
});

test('Refresh during the outline asks again after the reading', async ({ app, github }) => {
  await app.visit('schema/Repository', github.url);
  await app.button('Refresh').click();
  app.release();
  await expect.poll(() => github.requests.length).toBe(2);
});

for (const mistake of ['not a url', 'a refusal']) {
  test(`${mistake} during the outline leaves its schema open`, async ({ app, github, serve }) => {
    const refused = await serve(answering(() => ({ status: 401 })));
    await app.visit('schema/Repository', github.url);
    await app.submit(mistake === 'a refusal' ? refused.url : mistake);
    app.release();
    await expect(app.alert).toBeVisible();
    await expect(app.heading('Repository')).toBeVisible();
    await app.holdsSnapshots(1);
  });
}
