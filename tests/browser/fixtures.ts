import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { test as base, expect } from '@playwright/test';
import sirv from 'sirv';
import { githubJson } from '../support/schemas';
import { answering, executing, listen } from '../support/servers';
import { SHOP } from '../support/shop';

export { expect };

export const DIST = fileURLToPath(new URL('../../dist', import.meta.url));
const SUB_PATH = '/tools/schemascope';

/** Drives the built app by the roles and names that a screen reader gives. */
export class App {
  constructor(page, url) {
    Object.assign(this, { page, url, main: page.getByRole('main'), alert: page.getByRole('alert') });
  }

  button = (name) => this.page.getByRole('button', { name, exact: true });
  link = (name, within = this.page) => within.getByRole('link', { name, exact: true }).first();
  region = (name) => this.page.getByRole('region', { name, exact: true });
  box = (name) => this.page.getByRole('textbox', { name, exact: true });
  tick = (name) => this.page.getByRole('checkbox', { name, exact: true }).click();
  heading = (name) => this.main.getByRole('heading', { level: 1, name, exact: true });
  view = (name) => this.link(name, this.page.getByRole('navigation', { name: 'Views' })).click();
  search = () => this.page.getByRole('combobox', { name: 'Search schema' });
  start = () => this.page.goto(`${this.url}#/`);

  async visit(place, source, more = '') {
    await this.page.goto(
      `${this.url}#/${place}?${source.startsWith('http') ? 'endpoint' : 'source'}=${encodeURIComponent(source)}${more}`,
    );
    await expect(this.button('Copy SDL')).toBeVisible();
  }

  async submit(endpoint, headers) {
    await this.box('Endpoint URL').fill(endpoint);
    if (headers) {
      await this.button('Headers…').click();
      await this.box('Request headers').fill(headers);
    }
    await this.box('Endpoint URL').press('Enter');
  }

  /** Through the clipboard and the keyboard, into whatever has the focus. */
  async paste(text) {
    await this.page.evaluate((pasted) => navigator.clipboard.writeText(pasted), text);
    await this.page.keyboard.press('ControlOrMeta+v');
  }

  async run(operation) {
    await this.box('Operation').fill(operation);
    await this.button('Run operation').click();
    return this.region('Response');
  }

  async choose(files) {
    const list = Object.entries(files).map(([name, text]) => ({
      name,
      mimeType: 'text/plain',
      buffer: Buffer.from(text),
    }));
    await this.page.locator('input[type=file][multiple]').setInputFiles(list);
  }

  async goToType(name) {
    await this.link(name, this.page.getByRole('navigation', { name: 'Types' })).click();
    await expect(this.heading(name)).toBeVisible();
  }

  async copied(name = 'Copy SDL') {
    await this.page.evaluate(() => navigator.clipboard.writeText(''));
    await this.button(name).click();
    const read = () => this.page.evaluate(() => navigator.clipboard.readText());
    await expect.poll(async () => (await read()).length).toBeGreaterThan(0);
    return read();
  }

  async downloaded(name) {
    const [download] = await Promise.all([this.page.waitForEvent('download'), this.button(name).first().click()]);
    return readFileSync(await download.path(), 'utf8');
  }

  /** Runs `work(database, argument)` in the page, and waits for the request that it gives. */
  inDatabase(work, argument) {
    return this.page.evaluate(`(async () => {
      const settled = (request) => new Promise((resolve, reject) => Object.assign(request, { onsuccess: () => resolve(request.result), onerror: reject }));
      if ((await indexedDB.databases()).length === 0) return undefined;
      const database = await settled(indexedDB.open('schemascope'));
      return settled((${work})(database, ${JSON.stringify(argument)})).finally(() => database.close());
    })()`);
  }

  async holdsSnapshots(count) {
    await expect
      .poll(() => this.inDatabase((database) => database.transaction('snapshots').objectStore('snapshots').count()))
      .toBe(count);
  }
}

/** An app whose files under `prefix` come only after its `release()`. */
export async function appHoldingBack(prefix, page, serve) {
  const files = sirv(DIST);
  let release;
  const released = new Promise((resolve) => (release = resolve));
  const host = await serve(async (request, response) => {
    if (request.url.startsWith(prefix)) await released;
    files(request, response);
  });
  return Object.assign(new App(page, new URL('/', host.url).href), { release });
}

export const test = base.extend({
  /** Starts a server that ends with the test. */
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  serve: async ({}, provide) => {
    const servers = [];
    await provide(async (handler) => servers[servers.push(await listen(handler)) - 1]);
    for (const server of servers) server.close();
  },

  /** The shop, whose schema changes when `sdl` is set. */
  shop: async ({ serve }, provide) => {
    const shop = await serve(answering((request) => executing(shop.sdl)(request)));
    await provide(Object.assign(shop, { sdl: SHOP }));
  },

  github: async ({ serve }, provide) => provide(await serve(answering(() => ({ body: `{"data":${githubJson()}}` })))),

  /** Serves the build under a sub-path. `patchWorkers` has a function run first in each worker, where loads are stored. */
  host: async ({ serve }, provide) => {
    const files = sirv(DIST, { setHeaders: (response) => response.setHeader('cache-control', 'no-store') });
    let patch;
    const host = await serve((request, response) => {
      request.url = request.url.startsWith(SUB_PATH) ? request.url.slice(SUB_PATH.length) : '/outside';
      if (!patch || !request.url.startsWith('/assets/worker-')) return files(request, response);
      return response
        .setHeader('content-type', 'text/javascript')
        .end(`(${patch})();${readFileSync(DIST + request.url)}`);
    });
    await provide({ ...host, patchWorkers: (script) => (patch = script) });
  },

  app: async ({ page, host }, provide) => {
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    await provide(new App(page, new URL(`${SUB_PATH}/`, host.url).href));
    expect(errors).toEqual([]);
  },
});
