import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { chromium } from '@playwright/test';
import { unzipSync } from 'fflate';
import { ensureBrowser } from '../../scripts/browser';
import { answering, executing } from '../support/servers';
import { SHOP } from '../support/shop';
import { App, expect, test as base } from './fixtures';

const test = base.extend({
  /** `grant` stands for the user's yes, which a headless browser cannot give. */
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  extension: async ({}, provide) => {
    const context = await chromium.launchPersistentContext('', {
      executablePath: ensureBrowser(),
      ignoreDefaultArgs: ['--disable-extensions'],
      args: [`--load-extension=${resolve('dist-extension')}`, '--enable-unsafe-extension-debugging'],
      serviceWorkers: 'allow',
    });
    const settings = await context.newPage();
    await settings.goto('chrome://extensions');
    const findId = () =>
      settings.evaluate(
        async () => (await chrome.developerPrivate.getExtensionsInfo()).find(({ name }) => name === 'Schemascope')?.id,
      );
    await expect.poll(findId).toBeDefined();
    const id = await findId();
    const url = `chrome-extension://${id}/index.html`;
    const grant = (host) =>
      settings.evaluate(
        ([own, pattern]) => chrome.developerPrivate.addHostPermission(own, pattern),
        [id, `http://${host}/*`],
      );
    await provide({ context, id, url, grant, app: new App(await context.newPage(), url) });
    await context.close();
  },
});

test('once allowed, it opens, runs against and watches a server without CORS, until that is withdrawn', async ({
  extension: { app, grant },
  serve,
}) => {
  let sdl = SHOP;
  const { url } = await serve(answering((request) => executing(sdl)(request), { cors: {} }));
  const { hostname } = new URL(url);
  await app.start();
  await app.submit(url);
  await expect(app.alert).toContainText('CORS');
  await grant(hostname);
  await app.button(`Allow access to ${hostname}`).click();
  await app.goToType('Tea');
  await app.tick('Watch');
  sdl += ' scalar Added';
  await app.goToType('Added');
  await app.view('Map');
  await expect(app.main.locator('.graph-edge').first()).toBeAttached();
  await app.view('Run');
  await expect(await app.run('{ __typename }')).toContainText('Success');

  await app.start();
  await app.button(`Withdraw access to http://${hostname}`).click();
  await expect(app.region('Allowed hosts')).toBeHidden();
  await app.submit(url);
  await expect(app.button(`Allow access to ${hostname}`)).toBeVisible();
});

test('a link calls no host that was not opened before', async ({ extension: { app }, shop }) => {
  await app.page.goto(`${app.url}?click=guess#/schema?endpoint=${encodeURIComponent(shop.url)}`);
  await expect(app.alert).toContainText('Nothing was sent');
  expect(shop.requests).toEqual([]);
  await app.button(`Try ${shop.url}`).click();
  await app.goToType('Tea');
});

test('the toolbar button opens the tab’s address, signed in', async ({
  extension: { context, id, url: home },
  serve,
}) => {
  const api = answering(executing(), { cors: {} });
  const { url } = await serve((request, response) => {
    if (request.method === 'GET')
      return response.writeHead(200, { 'content-type': 'text/html', 'set-cookie': 'session=1' }).end('<p>Signed in');
    return request.headers.cookie === 'session=1' ? api(request, response) : response.writeHead(401).end();
  });
  await (await context.newPage()).goto(url);
  const session = await context.browser().newBrowserCDPSession();
  const { targetInfos } = await session.send('Target.getTargets', { filter: [{ type: 'tab' }] });
  const opened = context.waitForEvent('page');
  await session.send('Extensions.triggerAction', {
    id,
    targetId: targetInfos.find((target) => target.url === url).targetId,
  });
  await new App(await opened, home).goToType('Tea');
});

test('a server that refuses the extension’s Origin is named as that', async ({ extension: { app }, serve }) => {
  const { url } = await serve(answering(() => ({ status: 403, body: 'Invalid CORS request' })));
  await app.start();
  await app.submit(url);
  await expect(app.alert).toContainText('Origin is the extension’s');
});

// oxlint-disable-next-line no-empty-pattern -- as above
test('each store’s zip has only its own browser’s background key', ({}, testInfo) => {
  mkdirSync(testInfo.outputPath(), { recursive: true });
  const paths = String(execFileSync(process.execPath, ['scripts/zipExtension.js', testInfo.outputPath()])).match(
    /(?<=Wrote ).*/g,
  );
  const backgroundOf = (path) =>
    Object.keys(JSON.parse(Buffer.from(unzipSync(readFileSync(path))['manifest.json'])).background);
  expect(paths.map(backgroundOf)).toEqual([['service_worker'], ['scripts']]);
});
