import { readFileSync } from 'node:fs';
import sirv from 'sirv';
import { SHOP } from '../support/shop';
import { App, DIST, expect, test } from './fixtures';

test.use({ serviceWorkers: 'allow' });

const isControlled = (page) =>
  expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller !== null)).toBe(true);

test('after one visit, every view of a stored schema opens with no server', async ({ app, page, host, shop }) => {
  await app.visit('schema/Tea', shop.url);
  await isControlled(page);
  await app.button('Refresh').click();
  const cached = await page.evaluate(async () => {
    const all = await Promise.all((await caches.keys()).map(async (name) => (await caches.open(name)).keys()));
    return all.flat().map(({ url }) => url);
  });
  expect(cached.filter((url) => !url.startsWith(app.url))).toEqual([]);

  host.close();
  shop.close();
  await page.reload();
  await expect(app.region('Used by')).toContainText('Query.tea');
  expect(await app.copied()).toBe(SHOP);
  await app.view('Run');
  await expect(app.box('Operation')).toBeVisible();
  await expect(page.locator('[rel=manifest]')).toBeAttached();
  const { icons } = await page.evaluate(async () =>
    (await fetch(document.querySelector('[rel=manifest]').href)).json(),
  );
  for (const { src } of icons) expect(await page.evaluate(async (url) => (await fetch(url)).ok, src)).toBe(true);
});

test('a new release waits until the tabs of the old one have closed', async ({ page, context, serve }) => {
  const files = sirv(DIST);
  const next = {
    '/sw.js': [
      'text/javascript',
      readFileSync(`${DIST}/sw.js`, 'utf8').replace(/(url:"index.html",revision:")/, '$1next'),
    ],
    '/index.html': ['text/html', '<title>The next release</title>'],
  };
  let isReleased = false;
  const host = await serve((request, response) => {
    const [type, body] = (isReleased && next[request.url.split('?')[0]]) || [];
    return body ? response.setHeader('content-type', type).end(body) : files(request, response);
  });
  const app = new App(page, new URL('/', host.url).href);
  await app.visit('schema', 'demo');
  await isControlled(page);
  isReleased = true;
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await expect(page.getByText('A new release of Schemascope is ready')).toBeVisible();
  await page.reload();
  await expect(app.heading('Star Wars demo')).toBeVisible();

  await expect(async () => {
    await page.goto('about:blank');
    await context.newPage().then((spare) => spare.close());
    await page.goto(app.url);
    expect(await page.title()).toBe('The next release');
  }).toPass();
});
