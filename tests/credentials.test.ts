import { gunzipSync, gzipSync } from 'node:zlib';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { isSecretParameter } from '../src/common/sources/urlKeys';
import { write } from '../src/storage/database';
import { listSources } from '../src/storage/sources';
import { LibraryJob } from '../src/worker/jobs/LibraryJob';
import { introspectionOf } from './support/schemas';
import { createProfile } from './support/tabs';

const MARKER = 'hunter2';
const URL_ = 'http://localhost:1/graphql';
const TEAS = 'type Query { tea: Tea } type Tea { id: ID, name: String }';
const reply = (sdl) => JSON.stringify({ data: { __schema: introspectionOf(sdl) } });
const linkTo = (url) => `#/schema?endpoint=${encodeURIComponent(url)}`;
const KEY_NAMES = [
  'access_token',
  'api_key',
  'apikey',
  'API-KEY',
  'token',
  'clientSecret',
  'X-Amz-Signature',
  'api%5Fkey',
  'consumer_key',
  'api-key-v2',
  'token_value',
];

function profileWithKey() {
  return createProfile(async (url, { headers }) =>
    url.includes(MARKER) || new Headers(headers).has('authorization')
      ? new Response(reply(TEAS))
      : new Response('', { status: 401 }),
  );
}

async function exported() {
  const text = await (await new LibraryJob().exportAll()).blob.text();
  const unpack = (key, value) => (key === 'gzip' ? String(gunzipSync(Buffer.from(value, 'base64'))) : value);
  return JSON.stringify(JSON.parse(text, unpack));
}

/** A source as stored format 1 allows it. */
function storeOld(id, body, projectData = undefined) {
  const pack = (name, text) => [{ name, gzip: new Uint8Array(gzipSync(text)) }];
  const snapshot = {
    id: 'old',
    source: id,
    takenAt: 1,
    fingerprint: 'f',
    definitionCount: 2,
    storedBytes: 1,
    unasked: [],
  };
  return write(async (transaction) => {
    await transaction.objectStore('sources').put({ id, label: 'old', checkedAt: 1 });
    await transaction.objectStore('snapshots').put(snapshot);
    await transaction.objectStore('bodies').put(pack('a', body), 'old');
    if (projectData)
      await transaction.objectStore('bodies').put(pack('project', JSON.stringify(projectData)), `project:${id}`);
  });
}

test('a name says whether a parameter is a secret', () => {
  expect(KEY_NAMES.filter((name) => !isSecretParameter(name))).toEqual([]);
  expect(['author', 'keyword', 'projectKey', 'env', 'tokenizer'].filter(isSecretParameter)).toEqual([]);
});

test('a credential in a URL is sent, and enters no address, lasting storage or export', async () => {
  const urls = fc.oneof(
    fc.constantFrom(...KEY_NAMES).map((name) => `${URL_}?env=a&${name}=${MARKER}`),
    fc.constant(`http://bot:${MARKER}@localhost:1/graphql?env=a`),
  );
  await fc.assert(
    fc.asyncProperty(urls, fc.constantFrom('box', 'curl', 'link'), async (url, route) => {
      const profile = profileWithKey();
      const tab = profile.openTab(route === 'link' ? linkTo(url) : '');
      if (route !== 'link') await tab.app.intake.submit(route === 'curl' ? `curl '${url}'` : url);
      await profile.deliver();
      await tab.app.source.refresh();
      const { current, failure } = tab.app.source.store.getState();
      expect([current?.source, failure]).toEqual([`${URL_}?env=a`, undefined]);
      const { text } = tab.app.endpointForm.store.getState();
      expect([tab.entries, text, [...profile.local], await exported()].join()).not.toContain(MARKER);
    }),
    { seed: 1, numRuns: 30 },
  );
});

test('Refresh sends the key that the box shows', async () => {
  const { app } = profileWithKey().openTab();
  await app.intake.submit(`${URL_}?token=${MARKER}`);
  app.endpointForm.type(`${URL_}?token=other`);
  await app.source.refresh();
  expect(app.source.store.getState().failure.problem.title).toContain('401');
});

test('a stored source with a key in its id keeps its history and its key', async () => {
  const profile = profileWithKey();
  const keyed = `${URL_}?token=${MARKER}`;
  await storeOld(keyed, reply(TEAS.replace(', name: String', '')));
  profile.local.set('schemascope:stored', 'true');
  const { app } = profile.openTab(linkTo(URL_));
  await expect.poll(() => app.source.store.getState().current?.state.changes?.total).toBe(1);
  expect((await listSources()).map(({ id, snapshots }) => [id, snapshots.length])).toEqual([[URL_, 2]]);
  expect(await exported()).not.toContain(MARKER);
});

test.each([
  `HTTP/2 200\r\nset-cookie: a=${MARKER}\r\n\r\n${reply(TEAS)}`,
  `< HTTP/2 200\n< set-cookie: a=${MARKER}\n<\n${reply(TEAS)}`,
  JSON.stringify({ log: { entries: [{ cookies: MARKER, response: { content: { text: reply(TEAS) } } }] } }),
  JSON.stringify({ headers: { cookie: MARKER }, data: JSON.parse(reply(TEAS)) }),
])('of a saved response only the body is stored or exported (%#)', async (saved) => {
  const { app } = profileWithKey().openTab();
  await app.source.loadFiles([new File([saved], 'saved.txt')]);
  const [{ bytes }] = await new LibraryJob().files(app.source.store.getState().current.savedAs);
  expect(String(Buffer.from(bytes))).toMatch(new RegExp(`^(?!.*${MARKER}).*"Tea"`, 's'));

  const url = `https://bot:${MARKER}@example.com/graphql?token=${MARKER}`;
  await storeOld('file:old', saved, { project: { urls: [url], schemas: [{ groups: [`codegen.yml#${url}`] }] } });
  expect(await exported()).not.toContain(MARKER);
});

test('a file joins a history only if it holds the same API, or the user says so', async () => {
  const { app } = profileWithKey().openTab();
  const open = async (sdl, versionOf = undefined) => {
    await app.source.loadFiles([new File([sdl], 'schema.graphql')], versionOf);
    return app.source.store.getState().current.source;
  };
  const cars = 'type Query { car: Car } type Car { wheels: Int }';
  const [tea, car] = [await open(TEAS), await open(cars)];
  expect(car).not.toBe(tea);
  expect([await open(`${TEAS} scalar Leaf`), await open(`${cars} scalar Fuel`)]).toEqual([tea, car]);
  expect(await open('type Query { boat: Int }', car)).toBe(car);
});
