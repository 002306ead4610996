import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { listSources } from '../src/storage/sources';
import { executing } from './support/servers';
import { createProfile } from './support/tabs';

const ENDPOINTS = ['http://localhost:1/a', 'http://localhost:2/b'];
const linkTo = (url) => `#/schema?endpoint=${encodeURIComponent(url)}`;
const versionOf = ({ definitionCount }) => definitionCount;

/** The app in two tabs, beside a plain model of what its user did. */
class World {
  /** Each edit of the servers adds a type, so a snapshot's size tells its age. */
  version = 0;
  requests = [];
  held = [];
  isSlow = false;
  remembered = new Map();
  own = [new Map(), new Map()];
  drafts = new Map();
  named = new Map();
  theme = 'system';
  secrets = 0;
  profile = createProfile((url, init, tab) => this.#answer(url, init, tab));
  tabs = [this.profile.openTab(), this.profile.openTab()];

  async #answer(url, { headers, body, signal }, tab) {
    const parameters = JSON.parse(body);
    const key = headers.get('x-key') ?? undefined;
    this.requests.push({ url, key, query: parameters.query, tab, shown: this.shownKey(tab, url) });
    if (!ENDPOINTS.includes(url)) return Response.json({ errors: [{ message: 'Who?' }] }, { status: 401 });
    const types = Array.from({ length: this.version }, (_, index) => `scalar S${index}`).join(' ');
    const reply = await executing(`type Query { a: Int ${key ? 'admin: Int' : ''} } ${types}`)(parameters);
    if (this.isSlow)
      await new Promise((resolve, reject) => (this.held.push(resolve), signal.addEventListener('abort', reject)));
    return Response.json(reply.body);
  }

  shownKey = (tab, url) => /X-Key: (\S+)/.exec(tab.app.endpointForm.settingsFor(url).headers)?.[1];
  openIn = (index) => this.tabs[index].app.source.store.getState().current?.source;
  stored = async (url) => (await listSources()).find(({ id }) => id === url)?.snapshots ?? [];

  forget(url) {
    for (const map of [this.remembered, ...this.own, this.drafts]) map.delete(url);
  }
}

const tab = fc.constantFrom(0, 1);
const url = fc.constantFrom(...ENDPOINTS);
const step = (name, arguments_, run) =>
  fc
    .tuple(...arguments_)
    .map((values) => ({ run: (world) => run(world, ...values), toString: () => `${name}(${values})` }));

/** Runs `act` only in a tab with an open schema. */
const inOpenTab =
  (act) =>
  async (world, index, ...rest) => {
    const source = world.openIn(index);
    if (source !== undefined) await act(world, world.tabs[index].app, source, index, ...rest);
  };

const STEPS = [
  step('enter', [tab, url], (world, index, endpoint) => void world.tabs[index].app.intake.submit(endpoint)),
  step('link', [tab, url], (world, index, endpoint) => world.tabs[index].follow(linkTo(endpoint))),
  step('back', [tab], (world, index) => world.tabs[index].back()),
  step('refresh', [tab], (world, index) => void world.tabs[index].app.source.refresh()),
  step('edit the servers', [], (world) => (world.version += 1)),
  step('slow down', [], (world) => (world.isSlow = true)),
  step('answer the latest first', [], async (world) => {
    world.isSlow = false;
    for (const release of world.held.splice(0).toReversed()) await (release(), world.profile.settle());
  }),
  step('mistype a path', [tab, url], async (world, index, endpoint) => {
    const { intake, endpointForm } = world.tabs[index].app;
    endpointForm.edit(`${endpoint}x`, { headers: 'X-Key: mistyped', isRemembered: true });
    await intake.submit(`${endpoint}x`);
    endpointForm.edit(`${endpoint}x`, { headers: '', isRemembered: false });
  }),
  step(
    'type a token',
    [tab],
    inOpenTab((world, app, source, index) => {
      const key = `secret${(world.secrets += 1)}`;
      app.endpointForm.edit(source, { headers: `X-Key: ${key}` });
      app.endpointForm.apply(source);
      (world.remembered.has(source) && !world.own[index].has(source) ? world.remembered : world.own[index]).set(
        source,
        key,
      );
    }),
  ),
  step(
    'tick or untick Remember',
    [tab],
    inOpenTab((world, app, source, index) => {
      const [from, to] = world.own[index].has(source)
        ? [world.own[index], world.remembered]
        : [world.remembered, world.own[index]];
      if (!from.has(source)) return;
      app.endpointForm.edit(source, { isRemembered: to === world.remembered });
      to.set(source, from.get(source));
      from.delete(source);
    }),
  ),
  step(
    'type a draft',
    [tab, fc.constantFrom('query', 'variables')],
    inOpenTab(async (world, app, source, _, part) => {
      const text = part === 'query' ? `query Q${(world.secrets += 1)} { a }` : `{"n": ${(world.secrets += 1)}}`;
      (await app.openRun(source)).draft.edit({ [part]: text });
      world.drafts.set(source, { ...world.drafts.get(source), [part]: text });
    }),
  ),
  step(
    'run',
    [tab],
    inOpenTab(async (world, app, source) => {
      const run = await app.openRun(source);
      const { query } = run.draft.store.getState();
      if (query === '' || world.isSlow) return;
      await run.send();
      expect(world.requests.at(-1)).toMatchObject({ url: source, query });
    }),
  ),
  step('choose a theme', [tab, fc.constantFrom('light', 'dark')], (world, index, theme) =>
    world.tabs[index].app.preferences.set({ theme: (world.theme = theme) }),
  ),
  step('drag a pane', [tab, fc.nat(500)], (world, index, listWidth) =>
    world.tabs[index].app.preferences.set({ listWidth }),
  ),
  step('name', [tab, url], async (world, index, endpoint) => {
    const [newest] = await world.stored(endpoint);
    if (newest === undefined) return;
    await world.tabs[index].app.library.nameSnapshot(newest.id, 'Release');
    world.named.set(newest.id, (await world.stored(endpoint))[0]);
  }),
  step('delete', [tab, url, fc.boolean()], async (world, index, endpoint, isWhole) => {
    const snapshots = await world.stored(endpoint);
    const { library } = world.tabs[index].app;
    if (snapshots.length === 0) return;
    await (isWhole ? library.deleteSource(endpoint) : library.deleteSnapshot(snapshots[0]));
    for (const { id } of isWhole ? snapshots : [snapshots[0]]) world.named.delete(id);
    if (isWhole || snapshots.length === 1) world.forget(endpoint);
    await world.profile.deliver();
  }),
  step(
    'watch',
    [tab, fc.integer({ min: 1, max: 4 })],
    inOpenTab(async (world, app, source, index, ticks) => {
      if (world.isSlow || app.source.store.getState().candidate) return;
      const [history, before] = [[...world.tabs[index].entries], await world.stored(source)];
      app.watch.setWatching(true);
      for (let tick = 0; tick < ticks; tick += 1) {
        await world.profile.settle();
        world.version += 1;
        await world.profile.advance(3000);
      }
      app.watch.setWatching(false);
      const after = await world.stored(source);
      expect(after.length).toBeLessThanOrEqual(before.length + 2);
      expect(after.map(({ id }) => id)).toEqual(expect.arrayContaining(before.map(({ id }) => id)));
      expect(world.tabs[index].entries).toEqual(history);
      // Watch never follows a snapshot that had the token with one that lacks it.
      if (before[0]?.credentials) expect(after[0].credentials).toEqual(['headers']);
    }),
  ),
];

async function checkInvariants(world, isDelivered) {
  // 1. What is shown is what is sent.
  for (const { key, shown } of world.requests.splice(0)) expect(key).toBe(shown);

  // 2. Storage holds exactly the secrets that the user put there.
  const secretsIn = (items) => ([...items.values()].join().match(/secret\d+|mistyped/g) ?? []).toSorted();
  expect(secretsIn(world.profile.local)).toEqual([...world.remembered.values()].toSorted());
  world.tabs.forEach(({ session }, index) =>
    expect(secretsIn(session.items)).toEqual([...world.own[index].values()].toSorted()),
  );

  // 3. Tabs agree, once their messages have arrived.
  for (const [index, { app }] of isDelivered ? world.tabs.entries() : []) {
    expect(app.preferences.store.getState().theme).toBe(world.theme);
    for (const endpoint of ENDPOINTS)
      expect(world.shownKey(world.tabs[index], endpoint)).toBe(
        world.own[index].get(endpoint) ?? world.remembered.get(endpoint),
      );
    const { current: open } = app.source.store.getState();
    if (open === undefined) continue;
    expect((await app.openRun(open.source)).draft.store.getState()).toMatchObject(
      world.drafts.get(open.source) ?? { query: '' },
    );
    const onScreen = (await world.stored(open.source)).find(({ id }) => id === open.savedAs);
    if (onScreen) expect(onScreen.definitionCount).toBe(open.typeIndex.serialized.names.length);
  }

  // 4. History is in the order of asking, and named snapshots are never rewritten.
  const all = await Promise.all(ENDPOINTS.map(world.stored));
  for (const versions of all.map((snapshots) => snapshots.map(versionOf)))
    expect(versions).toEqual(versions.toSorted((a, b) => b - a));
  for (const [id, record] of world.named) expect(all.flat().find((one) => one.id === id)).toEqual(record);
}

test('two tabs over one storage keep secrets, drafts and history straight', async () => {
  const steps = fc.array(fc.tuple(fc.oneof(...STEPS), fc.boolean()), { minLength: 25, maxLength: 40 });
  await fc.assert(
    fc.asyncProperty(steps, async (list) => {
      const world = new World();
      for (const { app } of world.tabs) await app.intake.submit(ENDPOINTS[0]);
      for (const [{ run }, isDelivered] of list) {
        await run(world);
        await (isDelivered ? world.profile.deliver() : world.profile.settle());
        await checkInvariants(world, isDelivered);
      }
    }),
    { seed: 11, numRuns: 40, endOnFailure: true },
  );
});
