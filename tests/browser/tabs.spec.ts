import { SHOP } from '../support/shop';
import { App, expect, test } from './fixtures';
import { tour } from './tour';

test('Watch leaves the scroll, Find and the history alone while the schema changes', async ({ app, page, shop }) => {
  const types = Array.from({ length: 300 }, (_, index) => `type T${index} { a: Int }`).join(' ');
  shop.sdl = `${SHOP} ${types}`;
  await app.visit('sdl/T200', shop.url);
  await expect(page.locator('.cm-activeLine')).toHaveText('type T200 {');
  await app.button('Find').click();
  await page.locator('.cm-scroller').evaluate((element) => (element.scrollTop -= 4000));
  const line = page.locator('.cm-line', { hasText: 'type T155 {' });
  await expect(line).toBeInViewport();
  const size = app.main.getByText(/ lines$/);
  const sizeBefore = await size.textContent();
  const entries = await page.evaluate(() => history.length);
  shop.sdl = `type Early { a: Int } ${SHOP} ${types} scalar Late`;
  await app.tick('Watch');
  await expect(app.link('2 changes, none breaking')).toBeVisible();
  await expect(size).not.toHaveText(sizeBefore);
  await expect(line).toBeInViewport();
  await expect(app.box('Find')).toBeVisible();
  expect(await page.evaluate(() => history.length)).toBe(entries);
});

test('a link opens although another tab holds a transaction', async ({ app, context, shop }) => {
  await app.visit('schema', shop.url);
  await app.holdsSnapshots(1);
  await app.inDatabase((database) => {
    const store = database.transaction('snapshots', 'readwrite').objectStore('snapshots');
    const spin = () => store.count().addEventListener('success', spin);
    spin();
    return store.count();
  });
  const other = new App(await context.newPage(), app.url);
  await other.visit('schema/Tea', shop.url);
  await expect(other.heading('Tea')).toBeVisible();
});

test('thousands of snapshots are listed in a window, and thinned out in one step', async ({ app, page, shop }) => {
  await app.visit('changes', shop.url);
  await app.holdsSnapshots(1);
  await app.inDatabase((database, source) => {
    const store = database.transaction('snapshots', 'readwrite').objectStore('snapshots');
    const record = { source, fingerprint: 'f', definitionCount: 1, storedBytes: 1, unasked: [] };
    for (let index = 0; index < 3000; index += 1)
      store.put({ ...record, id: `s${index}`, takenAt: new Date(2020, 0, 1, 1, 0, index).getTime() });
    return store.count();
  }, shop.url);
  await page.reload();
  await app.button('3,001 snapshots').click();
  await expect(app.box(/^Name of the snapshot/).first()).toBeVisible();
  expect(await page.locator('option, .snapshot').count()).toBeLessThan(200);
  await app.button('Thin out').click();
  await app.button('Delete 2,998 snapshots?').click();
  await app.holdsSnapshots(3);
});

test('deleting a source names its draft, and closes it in other tabs', async ({ app, context, shop }) => {
  await app.visit('run', shop.url);
  await app.box('Operation').fill('# my own work');
  const other = new App(await context.newPage(), app.url);
  await other.start();
  await other.button(/^Delete 127/).click();
  await other.button('Delete 1 snapshot and your draft?').click();
  await expect(app.region('Recent sources')).toBeVisible();
});

test('every screen works without the features that the oldest supported browsers lack', async ({
  app,
  context,
  shop,
}) => {
  await context.addInitScript(() => {
    for (const [owner, names] of [
      [AbortSignal, 'any'],
      [Element.prototype, 'checkVisibility'],
      [Promise, 'withResolvers try'],
      [Object, 'groupBy'],
      [Map, 'groupBy'],
      [Set.prototype, 'union intersection difference isSubsetOf'],
      [Iterator.prototype, 'map filter flatMap toArray some every find take'],
      [URL, 'parse'],
    ])
      for (const name of names.split(' ')) delete owner[name];
  });
  await tour(app, shop, () => expect(app.page.getByText('This part of Schemascope failed')).toHaveCount(0));
});

test('an older browser is told so', async ({ app, page }) => {
  await page.addInitScript(() => delete URL.canParse);
  await app.start();
  await expect(page.getByText('browser is too old')).toBeVisible();
});

test('a first schema opens from storage even if the page ended before it heard of the save', async ({
  app,
  page,
  shop,
}) => {
  await page.addInitScript(() => {
    const { postMessage } = Worker.prototype;
    // Under another id, the worker's answer is never matched with its question.
    Worker.prototype.postMessage = function (message, ...rest) {
      postMessage.call(
        this,
        message.argumentList?.[0]?.value === 'save' ? { ...message, id: 'lost' } : message,
        ...rest,
      );
    };
  });
  await app.visit('schema/Tea', shop.url);
  await app.holdsSnapshots(1);
  shop.close();
  await page.reload();
  await expect(app.heading('Tea')).toBeVisible();
});
