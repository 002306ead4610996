import { readFileSync } from 'node:fs';
import { SHOP } from '../support/shop';
import { App, expect, test } from './fixtures';

const CHANGED = SHOP.replace('  stock: Int\n', '  price: Int\n');
const sample = (name) => readFileSync(new URL(`../samples/${name}`, import.meta.url), 'utf8');

async function takeTwoSnapshots(app, shop) {
  await app.visit('schema/Tea', shop.url);
  shop.sdl = CHANGED;
  await app.button('Refresh').click();
  await app.holdsSnapshots(2);
}

async function importText(app, text) {
  await app.start();
  await app
    .region('Recent sources')
    .locator('input[type=file]')
    .setInputFiles({ name: 'export.json', mimeType: 'application/json', buffer: Buffer.from(text) });
}

test('a reload shows the stored copy at the same place, with a quiet notice when the server has gone', async ({
  app,
  page,
  shop,
}) => {
  await app.visit('schema/Tea', shop.url);
  await app.holdsSnapshots(1);
  shop.close();
  await page.reload();
  await expect(app.heading('Tea')).toBeVisible();
  await expect(app.button('Could not refresh: showing the stored copy')).toBeVisible();
  await expect(app.alert).toHaveCount(0);
  await app.start();
  await page.getByRole('button', { name: /^Delete 127/ }).dblclick();
  await app.button('Delete 1 snapshot?').click();
  await app.holdsSnapshots(0);
});

test('a refresh reports what changed, and another order is no change', async ({ app, page, shop }) => {
  await takeTwoSnapshots(app, shop);
  await expect(app.heading('Tea')).toBeVisible();
  await app.link('2 changes, 1 breaking').click();
  await expect(app.region(/^Breaking/)).toContainText('Tea.stock');
  await expect(app.region(/^Dangerous/)).toHaveCount(0);
  await expect(page.getByRole('group', { name: 'Diff of the sorted SDL' })).toContainText(
    /\+ +price: Int- +stock: Int|- +stock: Int\+ +price: Int/,
  );
  expect(await app.copied('Copy as Markdown')).toContain('## Breaking (1)\n\n- `Tea.stock`: Field removed');

  shop.sdl = CHANGED.replace('  LEAF\n  BROKEN', '  BROKEN\n  LEAF');
  await app.button('Refresh').click();
  await expect.poll(() => app.copied()).toBe(shop.sdl);
  await app.link('Tea.stock').click();
  await expect(app.link('stock', app.main)).toBeVisible();
  await app.holdsSnapshots(2);
});

test('Copy SDL gives the new text when a refresh ends while it prints', async ({ app, page, shop, host }) => {
  // The first schema's worker never hears of the request to print.
  host.patchWorkers(() =>
    addEventListener('message', (e) => e.data.argumentList?.[2]?.value === 'sdlText' && e.stopImmediatePropagation()),
  );
  await app.visit('schema/Tea', shop.url);
  await app.holdsSnapshots(1);
  host.patchWorkers(undefined);
  await app.button('Copy SDL').click();
  shop.sdl = CHANGED;
  await app.button('Refresh').click();
  await expect(page.getByText('Copied the SDL')).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(CHANGED);
});

test('snapshots can be named, downloaded and deleted, and a file can be compared', async ({ app, page, shop }) => {
  await takeTwoSnapshots(app, shop);
  await app.view('Changes');
  await app.button('2 snapshots').click();
  await app
    .box(/^Name of the snapshot/)
    .last()
    .fill('Before the sale');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('combobox', { name: 'From' })).toContainText('Before the sale');
  expect(await app.downloaded(/^Download the snapshot/)).toContain('"name":"price"');
  await app
    .button(/^Delete the snapshot/)
    .first()
    .click();
  await app.button('Delete it?').click();
  await expect(app.main).toContainText('only one snapshot');
  await app.main
    .locator('input[type=file]')
    .first()
    .setInputFiles({ name: 'a.graphql', mimeType: 'text/plain', buffer: Buffer.from(CHANGED) });
  await expect(app.region(/^Breaking/)).toContainText('Tea.price');
});

test('Watch follows a server that is being edited', async ({ app, shop }) => {
  await app.visit('changes', shop.url);
  await app.tick('Watch');
  await expect.poll(() => shop.requests.length).toBeGreaterThan(1);
  shop.sdl = CHANGED;
  await expect(app.region(/^Safe/)).toContainText('Tea.price');
});

test('an export imports into another browser once, and a damaged one changes nothing', async ({
  app,
  browser,
  shop,
}) => {
  await takeTwoSnapshots(app, {
    ...shop,
    url: `${shop.url}?key=1`,
    set sdl(sdl) {
      shop.sdl = sdl;
    },
  });
  await app.start();
  const exported = await app.downloaded('Export all');
  expect(exported).not.toContain('key=1');

  const other = new App(await browser.newPage(), app.url);
  const damaged = JSON.parse(exported);
  damaged.sources[0].snapshots[1].files[0].gzip = damaged.sources[0].snapshots[1].files[0].gzip.slice(0, -40);
  await importText(other, JSON.stringify(damaged));
  await expect(other.page.getByText('Nothing was changed')).toBeVisible();
  await other.holdsSnapshots(0);
  await importText(other, exported);
  await expect(other.page.getByText('Imported 2 snapshots')).toBeVisible();
  await importText(other, exported);
  await expect(other.page.getByText('Nothing to import')).toBeVisible();
  await other.holdsSnapshots(2);
  await other.page.close();
});

test.describe('format 1, which every later release must open', () => {
  async function expectWhole(app) {
    await app.visit('changes', 'file:kettle.graphql');
    await expect(app.region(/^Safe/)).toContainText('Query.litres');
    await expect(app.main).toContainText('First boil');
    expect(await app.copied()).toBe('type Query {\n  isHot: Boolean @cached\n  litres: Float\n}\n');
  }

  test('as an export', async ({ app }) => {
    await importText(app, sample('export-1.json'));
    await app.holdsSnapshots(2);
    await expectWhole(app);
  });

  test('as a database', async ({ app, page }) => {
    await page.goto(`${app.url}icon.svg`);
    await page.evaluate(
      async ({ sources, snapshots, bodies }) => {
        const opening = indexedDB.open('schemascope', 1);
        opening.addEventListener('upgradeneeded', () => {
          const database = opening.result;
          const stores = {
            sources: database.createObjectStore('sources', { keyPath: 'id' }),
            snapshots: database.createObjectStore('snapshots', { keyPath: 'id' }),
            bodies: database.createObjectStore('bodies'),
          };
          database.createObjectStore('packs');
          stores.snapshots.createIndex('source', 'source');
          for (const record of sources) stores.sources.put(record);
          for (const record of snapshots) stores.snapshots.put(record);
          for (const [id, files] of Object.entries(bodies)) {
            stores.bodies.put(
              files.map(({ name, gzip }) => ({
                name,
                gzip: Uint8Array.from(atob(gzip), (byte) => byte.charCodeAt(0)),
              })),
              id,
            );
          }
        });
        await new Promise((resolve) => opening.addEventListener('success', resolve));
        opening.result.close();
      },
      JSON.parse(sample('database-1.json')),
    );
    await expectWhole(app);
  });
});

test.describe('faults', () => {
  test('two tabs that write at once add one snapshot between them', async ({ app, context, shop }) => {
    const other = new App(await context.newPage(), app.url);
    await Promise.all([app.visit('changes', shop.url), other.visit('changes', shop.url)]);
    for (const tab of [app, other]) await expect(tab.main).toContainText('only one snapshot');
    shop.sdl = CHANGED;
    await Promise.all([app.button('Refresh').click(), other.button('Refresh').click()]);
    for (const tab of [app, other]) await expect(tab.region(/^Breaking/)).toContainText('Tea.stock');
    await app.holdsSnapshots(2);
  });

  test('a tab that is closed in mid-write leaves the rest as it was', async ({ app, context, host, shop }) => {
    await app.visit('schema', shop.url);
    await app.holdsSnapshots(1);
    const doomed = new App(await context.newPage(), app.url);
    // The snapshot's record is written, and the transaction then waits for ever before its body.
    host.patchWorkers(() => {
      const { put } = IDBObjectStore.prototype;
      IDBObjectStore.prototype.put = function (...args) {
        if (this.name !== 'bodies') return put.apply(this, args);
        void fetch('./mid-write');
        const wait = () => this.count().addEventListener('success', wait);
        wait();
        return new Promise(() => undefined);
      };
    });
    shop.sdl = CHANGED;
    await doomed.visit('schema', shop.url);
    await expect.poll(() => host.requests.some(({ url }) => url.endsWith('mid-write'))).toBe(true);
    await doomed.page.close();
    shop.close();
    await app.holdsSnapshots(1);
    await app.page.reload();
    expect(await app.copied()).toBe(SHOP);
  });

  test('a full quota fails no load, and costs nothing that was stored', async ({
    app,
    page,
    context,
    shop,
    github,
  }) => {
    await page.goto(`${app.url}icon.svg`);
    const devtools = await context.newCDPSession(page);
    await devtools.send('Storage.overrideQuotaForOrigin', { origin: new URL(app.url).origin, quotaSize: 120_000 });
    await app.visit('schema', shop.url);
    await app.holdsSnapshots(1);
    await app.visit('schema/Repository', github.url);
    await app.button('This schema was not saved').click();
    await expect(page.getByText('storage is full')).toBeVisible();
    await expect(app.heading('Repository')).toBeVisible();
    await app.holdsSnapshots(1);
  });

  test('a browser that refuses blobs still keeps the snapshot', async ({ app, host, shop }) => {
    host.patchWorkers(() => {
      const { put } = IDBObjectStore.prototype;
      IDBObjectStore.prototype.put = function (value, key) {
        if (value.pack?.lines instanceof Blob) throw new DOMException('No blobs here.', 'UnknownError');
        return put.call(this, value, key);
      };
    });
    await app.visit('schema', shop.url);
    await app.holdsSnapshots(1);
    shop.close();
    await app.page.reload();
    expect(await app.copied()).toBe(SHOP);
  });

  test('absent storage fails no load', async ({ app, context, host, shop }) => {
    const remove = () => {
      for (const name of ['indexedDB', 'localStorage', 'sessionStorage'])
        Object.defineProperty(globalThis, name, { value: undefined });
    };
    await context.addInitScript(remove);
    host.patchWorkers(remove);
    await app.visit('schema/Tea', shop.url);
    await expect(app.button('This schema was not saved')).toBeVisible();
    expect(await app.copied()).toBe(SHOP);
  });

  for (const store of ['sources', 'snapshots', 'bodies', 'packs']) {
    test(`a corrupt record in ${store} leaves the rest readable`, async ({ app, page, shop }) => {
      await takeTwoSnapshots(app, shop);
      shop.close();
      const snapshots = await app.inDatabase((database) =>
        database.transaction('snapshots').objectStore('snapshots').getAll(),
      );
      const [older] = snapshots.toSorted((a, b) => a.takenAt - b.takenAt);
      await app.inDatabase(
        (database, [name, id]) => {
          const records = database.transaction(name, 'readwrite').objectStore(name);
          return records.put({ id, source: 7, version: 1 }, records.keyPath ? undefined : id);
        },
        [store, ['sources', 'packs'].includes(store) ? older.source : older.id],
      );
      await page.reload();
      expect(await app.copied()).toBe(CHANGED);
      await app.view('Changes');
      await expect(app.main).toContainText({ snapshots: 'only one snapshot', bodies: 'damaged' }[store] ?? 'Tea.stock');
    });
  }

  test('a newer release’s database is left untouched', async ({ app, page, shop }) => {
    await page.goto(`${app.url}icon.svg`);
    await page.evaluate(
      () => new Promise((resolve) => indexedDB.open('schemascope', 99).addEventListener('success', resolve)),
    );
    await app.visit('schema', shop.url);
    await app.button('This schema was not saved').click();
    await expect(page.getByText('newer release of Schemascope')).toBeVisible();
    expect(await page.evaluate(() => indexedDB.databases())).toEqual([{ name: 'schemascope', version: 99 }]);
  });
});
