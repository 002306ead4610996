import { expect, test } from 'vitest';
import { executing } from './support/servers';
import { createProfile } from './support/tabs';
import { liveLabel } from '../src/common/sources/sourceLabel';
import { write } from '../src/storage/database';
import { redundantSnapshots } from '../src/storage/deleteSnapshots';
import { fileSource } from '../src/storage/fileSource';
import { listSources } from '../src/storage/sources';

const LOCAL = 'http://localhost:1/graphql';

async function openServer(url = LOCAL) {
  const server = { sdl: 'type Query { a: Int }', count: 0 };
  const profile = createProfile(async (_, { body }) => {
    server.count += 1;
    const { sdl, failure, wait } = server;
    await wait;
    return failure ? new Response('', failure) : Response.json((await executing(sdl)(JSON.parse(body))).body);
  });
  const tab = profile.openTab();
  await tab.app.intake.submit(url);
  return { server, profile, tab, app: tab.app, state: tab.app.source.store.getState };
}

async function requestsIn(seconds, { server, profile }) {
  await profile.settle();
  const before = server.count;
  for (let second = 0; second < seconds; second += 1) await profile.advance(1000);
  return server.count - before;
}

test('Watch obeys Retry-After, even on a return to the tab', async () => {
  const world = await openServer();
  world.server.failure = { status: 429, headers: { 'retry-after': '20' } };
  world.app.watch.setWatching(true);
  expect(await requestsIn(5, world)).toBe(0);
  for (const wake of world.tab.onReturn) wake();
  expect(await requestsIn(14, world)).toBe(0);
  expect(await requestsIn(2, world)).toBe(1);
});

test.each([
  [LOCAL, 10],
  ['https://api.example.com/graphql', 2],
])('while %s is down, Watch asks %i times in 30 seconds, and at once on focus', async (url, count) => {
  const world = await openServer(url);
  world.server.failure = { status: 503 };
  world.app.watch.setWatching(true);
  expect(await requestsIn(30, world)).toBe(count);
  world.server.failure = undefined;
  for (const wake of world.tab.onReturn) wake();
  await world.profile.settle();
  expect(world.state().current.state.refreshWarning).toBeUndefined();
});

test('Back cancels a requested load, and a link within the schema does not', async () => {
  const { server, tab, app, state } = await openServer();
  server.wait = new Promise(() => undefined);
  void app.source.refresh();
  tab.follow(tab.entries.at(-1).replace('schema', 'sdl'));
  expect(state().candidate).toBeDefined();
  tab.back();
  expect(state().candidate).toBeUndefined();
});

test('deleting the snapshot on screen shows the one before, and deleting the last closes the source', async () => {
  const { server, profile, app, state } = await openServer();
  server.sdl += ' scalar Added';
  await app.source.refresh();
  for (const isLast of [false, true]) {
    await app.library.deleteSnapshot((await listSources())[0].snapshots[0]);
    await profile.settle();
    expect(state().current?.typeIndex.serialized.names.includes('Added')).toBe(isLast ? undefined : false);
  }
});

test('a late reply goes into the past, and the newest snapshot stays what the server last said', async () => {
  const { server, profile, app } = await openServer();
  let release;
  const late =
    (Object.assign(server, { sdl: 'type Query { b: Int }', wait: new Promise((resolve) => (release = resolve)) }),
    app.source.refresh());
  Object.assign(server, { sdl: 'type Query { a: Int }', wait: undefined });
  await profile.openTab().app.intake.submit(LOCAL);
  release();
  await late;
  const [newest, between, oldest] = (await listSources())[0].snapshots.map(({ fingerprint }) => fingerprint);
  expect([newest === oldest, between === oldest]).toEqual([true, false]);
});

test('a password in a subscription URL stays in the tab, and goes with its source', async () => {
  const { profile, tab, app } = await openServer();
  const { destination } = await app.openRun(LOCAL);
  destination.commitSubscriptionUrl('ws://me:hunter2@localhost:2/live');
  expect(destination.channel()).toMatchObject({
    url: 'ws://localhost:2/live',
    payload: expect.stringContaining(btoa('me:hunter2')),
  });
  expect([...profile.local.values()].join()).not.toMatch(new RegExp(`hunter2|${btoa('me:hunter2')}`));
  await app.library.deleteSource(LOCAL);
  expect(tab.session.items.size).toBe(0);
});

test('an edited payload goes to no other endpoint of its origin', async () => {
  const { app } = await openServer();
  (await app.openRun(LOCAL)).destination.commitPayload('{"token":"mine"}');
  await app.intake.submit(`${LOCAL}/other`);
  expect((await app.openRun(`${LOCAL}/other`)).destination.channel().payload).toBe('{}');
});

test('labels tell queries apart, and show no key', () => {
  const labels = ['?env=staging', '?env=prod', '?key=s3cr3t', '?key=t0ken', '?s3cr3t'].map((query) =>
    liveLabel(LOCAL + query),
  );
  expect(new Set(labels).size).toBe(5);
  expect(labels[0]).toBe('localhost:1/graphql?env=staging');
  expect(labels.join()).not.toMatch(/s3cr3t|t0ken/);
});

test('a set of files joins the stored one that it overlaps, also one whose id lists its names', () => {
  const stored = [{ id: 'file:a.graphql,b.graphql' }];
  const idOf = (...names) => fileSource(names, stored).id;
  expect([idOf('A.graphql'), idOf('a.graphql', 'b.graphql', 'c.graphql')]).toEqual([stored[0].id, stored[0].id]);
  expect(idOf('a.graphql', 'c.graphql')).toBe('file:a.graphql,c.graphql');
});

test('thinning keeps the named, the oldest, the newest two and the last of each day', () => {
  const at = (id, day, hour, name) => ({ id, takenAt: new Date(2026, 0, day, hour).getTime(), name });
  const all = [
    at('a', 2, 9),
    at('b', 2, 8),
    at('c', 2, 7),
    at('d', 2, 6, 'Kept'),
    at('e', 1, 9),
    at('f', 1, 8),
    at('g', 1, 7),
  ];
  expect(redundantSnapshots(all)).toEqual(['c', 'f']);
});

test('a pasted command neither writes an old token back nor stores a refused one', async () => {
  const { server, profile, tab, app } = await openServer();
  const remembered = () => profile.local.get(`schemascope:access:${LOCAL}`);
  app.endpointForm.edit(LOCAL, { headers: 'X-Key: old', isRemembered: true });
  const other = profile.openTab();
  other.app.intake.paste(`curl ${LOCAL} -H 'X-Trace: 1'`);
  await expect.poll(() => other.app.endpointForm.store.getState().text).toBe(LOCAL);
  app.endpointForm.edit(LOCAL, { headers: 'X-Key: new' });
  app.endpointForm.apply(LOCAL);
  await profile.deliver();
  await other.app.intake.submit();
  expect(remembered()).toMatch(/X-Key: new.*X-Trace/);

  const link = tab.entries.at(-1);
  tab.follow('#/');
  server.failure = { status: 401 };
  await app.intake.submit(`curl ${LOCAL} -H 'X-Key: expired'`);
  tab.follow(link);
  await profile.settle();
  expect(remembered()).toContain('X-Key: new');
});

test('a mutation is not sent while the endpoint box names another server', async () => {
  const { server, app } = await openServer();
  const run = await app.openRun(LOCAL);
  run.draft.edit({ query: 'mutation { pay }' });
  app.endpointForm.type('http://localhost:2/staging');
  await run.send();
  expect([server.count, app.endpointForm.store.getState().text]).toEqual([1, LOCAL]);
});

test('Watch asks again when a loopback server hangs', async () => {
  const world = await openServer();
  world.server.wait = new Promise(() => undefined);
  world.app.watch.setWatching(true);
  expect(await requestsIn(6, world)).toBe(1);
});

test('a stored snapshot that now reads better is no change', async () => {
  const { app, state } = await openServer();
  const [snapshot] = (await listSources())[0].snapshots;
  await write((transaction) =>
    transaction.objectStore('snapshots').put({ ...snapshot, fingerprint: 'by an older reader' }),
  );
  await app.source.refresh();
  expect([(await listSources())[0].snapshots.length, state().current.state.changes]).toEqual([1, undefined]);
});
