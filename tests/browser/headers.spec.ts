import { answering, executing, refusing } from '../support/servers';
import { App, expect, test } from './fixtures';

test('headers stay with their endpoint, for the tab unless remembered', async ({ app, page, context, serve, shop }) => {
  const guarded = await serve(
    answering((request) => (request.headers['x-key'] === 'marker' ? executing()(request) : refusing('No key', 401))),
  );
  const stored = async () => page.url() + JSON.stringify(await context.storageState({ indexedDB: true }));
  await app.start();
  await app.submit(guarded.url, 'X-Key: marker');
  await app.holdsSnapshots(1);
  expect(await stored()).not.toContain('marker');

  await app.button('Headers…').click();
  await app.tick('Remember in this browser');
  expect(await stored()).toContain('marker');
  await app.submit(shop.url);
  await app.holdsSnapshots(2);
  expect(shop.requests.map(({ headers }) => headers['x-key'])).toEqual([undefined]);
});

test('a redirect does not carry headers to another origin', async ({ app, serve, shop }) => {
  const moved = await serve(answering(() => ({ status: 307, headers: { location: shop.url } })));
  await app.start();
  await app.submit(moved.url, 'X-Key: marker');
  await expect(app.alert).toContainText('redirect');
  expect(shop.requests).toEqual([]);
});

test('headers typed for one origin, and never used, go to no other', async ({ app, shop }) => {
  await app.start();
  await app.box('Endpoint URL').fill('http://127.0.0.1:1/graphql');
  await app.button('Headers…').click();
  await app.box('Request headers').fill('X-Key: marker');
  await app.submit(shop.url);
  await app.holdsSnapshots(1);
  expect(shop.requests.map(({ headers }) => headers['x-key'])).toEqual([undefined]);
});

test('headers typed before any URL go with the next load', async ({ app, shop }) => {
  await app.start();
  await app.button('Headers…').click();
  await app.box('Request headers').fill('X-Key: marker');
  await app.submit(shop.url);
  await expect.poll(() => shop.requests[0]?.headers['x-key']).toBe('marker');
});

test('headers that one tab forgot are not remembered again by another', async ({ app, page, context, shop }) => {
  await app.start();
  await app.submit(shop.url, 'X-Key: marker');
  await app.holdsSnapshots(1);
  const other = new App(await context.newPage(), app.url);
  const isStored = () => page.evaluate(() => JSON.stringify(localStorage).includes('marker'));
  await app.button('Headers…').click();
  await app.tick('Remember in this browser');
  await other.visit('schema', shop.url);
  await other.button('Headers…').click();
  await other.tick('Remember in this browser');
  await expect.poll(isStored).toBe(false);
  await app.submit(shop.url);
  expect(await isStored()).toBe(false);
});
