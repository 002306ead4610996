/** Random acts in two tabs of the real state layer, while requests and saves are delayed, reordered and failed. */
import { buildSchema, graphqlSync } from 'graphql';
import { expect, test } from 'vitest';
import { pickedFolder } from '../src/platform/folders';
import { endpointIn } from '../src/state/credentials/endpointForm';
import { parseAddress } from '../src/state/navigation/address';
import { listSources } from '../src/storage/sources';
import { snapshotReading } from '../src/worker/snapshotReading';
import { createProfile } from './support/tabs';

const SEEDS = Number(process.env.SEEDS ?? 200);
const STEPS_PER_SEED = 14;
const SERVERS = { 'http://localhost:1/graphql': 'Alpha', 'http://localhost:2/graphql': 'Beta' };
/** Beta is a subgraph, whose applied directives take a second request. */
const SUBGRAPH = ' type _Service { sdl: String } extend type Query { _service: _Service }';
const URLS = Object.keys(SERVERS);

const replies = new Map();
/** Large enough for an outline. */
const PADDING = ' '.repeat(200_000);

/** Each schema names its owner, and has facts that only the widest query learns. */
function reply(owner, version, query) {
  const sdl = `type Query { ${owner.toLowerCase()}(key: Key): ${owner} } input Key @oneOf { id: ID } type ${owner} { v${version}: Int }${owner === 'Beta' ? SUBGRAPH : ''}`;
  if (!replies.has(sdl + query)) {
    const { data } = graphqlSync({ schema: buildSchema(sdl), source: query });
    // The introspection types are most of the reply, and of the time that a step takes.
    data.__schema.types = data.__schema.types.filter(({ name }) => !name.startsWith('__'));
    replies.set(sdl + query, JSON.stringify({ data: { __schema: { ...data.__schema, directives: [] } } }));
  }
  return new Response(replies.get(sdl + query) + (owner === 'Alpha' ? PADDING : ''));
}

function randomNumbers(seed) {
  let state = seed;
  return (count) => (state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0) >>> 16 && (state >>> 16) % count;
}

/** Notes which token is on screen beside which URL. */
function look({ app: { endpointForm }, seen }) {
  const endpoint = endpointIn(endpointForm.store.getState().text);
  seen.add(`${endpointForm.settingsFor(endpoint).headers.replace('X-Key: ', '')} ${endpoint}`);
}

class World {
  version = 0;
  held = [];
  isSlow = false;
  failures = [];
  failsSave = false;
  misdirected = [];
  payments = 0;
  tokens = 0;
  checked = new Set();

  constructor(seed) {
    this.random = randomNumbers(seed);
    this.profile = createProfile((url, init, tab) => this.#answer(url, init, tab), {
      gate: (method) => (method === 'save' ? this.#save() : undefined),
      holdsReplies: () => this.isSlow || this.held.length > 0,
    });
    this.tabs = [this.profile.openTab(), this.profile.openTab()];
    for (const tab of this.tabs) {
      tab.seen = new Set();
      tab.app.endpointForm.store.subscribe(() => look(tab));
    }
  }

  pick = (items) => items[this.random(items.length)];
  #delay = () => this.isSlow && new Promise((resolve) => this.held.push(resolve));

  async #save() {
    await this.#delay();
    if (!this.failsSave) return;
    this.failsSave = false;
    throw new Error('The disk is full.');
  }

  async #answer(url, { headers, body, signal }, tab) {
    const key = new Headers(headers).get('x-key');
    const endpoint = url.replace(/\?.*/, '');
    if (key && key !== 'probe' && !tab.seen.has(`${key} ${endpoint}`)) this.misdirected.push(`${key} went to ${url}`);
    if (body?.includes('mutation {')) return Response.json({ data: { paid: (this.payments += 1) } });
    const [failure, { version }] = [this.failures.shift(), this];
    await this.#delay();
    signal?.throwIfAborted();
    if (failure === 'down') throw new TypeError('Failed to fetch');
    if (failure) return Response.json({ errors: [{ message: 'Internal server error' }] }, { status: 500 });
    const query = body ? JSON.parse(body).query : new URL(url).searchParams.get('query');
    const sdl = `type Query { beta: Beta } type Beta @key(fields: "v${version}") { v${version}: Int }`;
    if (query?.includes('_service')) return Response.json({ data: { _service: { sdl } } });
    return query?.includes('IntrospectionQuery') ? reply(SERVERS[endpoint], version, query) : new Response('{}');
  }

  async releaseAll() {
    this.isSlow = false;
    do {
      while (this.held.length > 0)
        await (this.held.splice(this.random(this.held.length), 1)[0](), this.profile.settle());
      await this.profile.deliver();
    } while (this.held.length > 0);
  }
}

const ACTS = {
  enter: (world, { app }) => void app.intake.submit(world.pick(URLS)),
  link: (world, tab) => tab.follow(`#/schema?endpoint=${encodeURIComponent(world.pick(URLS))}`),
  'link to a file': (_, tab) => tab.follow('#/schema?source=file%3Anotes.json'),
  home: (_, tab) => tab.follow('#/'),
  back: (_, tab) => tab.back(),
  refresh: (_, { app }) => void app.source.refresh(),
  watch: (_, { app }) => app.source.store.getState().current && app.watch.setWatching(true),
  wait: (world) => world.profile.advance(3000),
  cancel: (_, { app }) => app.source.cancel(),
  search: (_, { app }) => app.source.store.getState().current && app.navigation.openPage('Query'),
  dismiss: (_, { app }) => app.source.dismissFailure(),
  'type a URL': (world, { app }) => app.endpointForm.type(world.pick(URLS)),
  'clear the box': (_, { app }) => app.endpointForm.type(''),
  'press Enter': (_, { app }) => void app.intake.submit(),
  'type a token'(world, tab) {
    const { endpointForm } = tab.app;
    const headers = world.pick([`X-Key: token-${(world.tokens += 1)}`, '']);
    const { settings } = tab.app.credentials.store.getState();
    endpointForm.showHeaders(true);
    endpointForm.edit(endpointIn(endpointForm.store.getState().text), { headers });
    expect(tab.app.credentials.store.getState().settings, 'typing puts no header to use').toEqual(settings);
    look(tab);
  },
  'press Use'(_, { app }) {
    const shown = endpointIn(app.endpointForm.store.getState().text);
    if (app.endpointForm.isWaiting(shown)) app.endpointForm.apply(shown);
  },
  async 'replace the token, change the URL and press Enter'(world, tab) {
    const { endpointForm, credentials, intake, source } = tab.app;
    const open = source.store.getState().current?.source;
    if (!SERVERS[open] || endpointIn(endpointForm.store.getState().text) !== open) return;
    const [before, headers, other] = [
      credentials.get(open),
      `X-Key: token-${(world.tokens += 1)}`,
      URLS.find((url) => url !== open),
    ];
    endpointForm.showHeaders(true);
    endpointForm.edit(open, { headers });
    endpointForm.type(other);
    void intake.submit();
    expect([credentials.get(open), endpointForm.settingsFor(open).headers]).toEqual([before, before?.headers ?? '']);
    expect(endpointForm.settingsFor(other).headers).toBe(headers);
  },
  async 'run a mutation twice at once'(world, { app }) {
    const { current } = app.source.store.getState();
    if (!SERVERS[current?.source]) return;
    const [run, before] = [await app.openRun(current.source), world.payments];
    run.draft.edit({ query: 'mutation { pay }' });
    await Promise.all([run.send(), run.send()]);
    expect(world.payments - before).toBeLessThanOrEqual(1);
  },
  async 'drop a file'(world, { app }) {
    const text = await reply(
      'Notes',
      world.version,
      '{ __schema { queryType { name } types { kind name fields { name type { kind name } } } } }',
    ).text();
    void app.source.loadFiles([new File([text], 'notes.json')]);
  },
  'drop a folder'(world, { app }) {
    const files = {
      'schema.graphql': `type Query { notes: Notes } type Notes { v${world.version}: Int }`,
      'q.graphql': '{ notes { v0 } }',
    };
    const picked = Object.entries(files).map(([name, text]) =>
      Object.assign(new File([text], name), { webkitRelativePath: `app/${name}` }),
    );
    void app.source.loadFolder(pickedFolder(picked));
  },
  async delete(world, { app }) {
    const source = world.pick([...(await listSources()), undefined]);
    if (source)
      await (world.random(2) ? app.library.deleteSource(source.id) : app.library.deleteSnapshot(source.snapshots[0]));
  },
  'change the servers': (world) => (world.version = (world.version + 1) % 3),
  'fail a request': (world) => (world.failures = [500]),
  'stop the servers': (world) => (world.failures = Array(12).fill('down')),
  'fail a save': (world) => (world.failsSave = true),
  'slow down': (world) => (world.isSlow = true),
  'answer in any order': (world) => world.releaseAll(),
};

const ownerOf = (source) => SERVERS[source] ?? 'Notes';

async function check(world) {
  expect(world.misdirected, 'a server receives only what was on screen beside its URL').toEqual([]);

  for (const { app, entries, index } of world.tabs) {
    const { current, candidate } = app.source.store.getState();
    if (current === undefined) continue;
    expect(current.state.phase.typeIndex.kindOf(ownerOf(current.source)), 'the screen shows its own source').toBe(
      'object',
    );
    expect(app.navigation.store.getState().source).toBe(current.source);
    const named = candidate?.mode === 'link' ? [current.source, candidate.source] : [current.source];
    expect(named, 'the address names what is on screen').toContain(parseAddress(entries[index]).source);
  }

  for (const { id, source, unasked } of (await listSources()).flatMap(({ snapshots }) => snapshots)) {
    expect(unasked, 'a snapshot is as full as its server allows').toEqual([]);
    if (world.checked.size === world.checked.add(id).size) continue;
    const names = [...(await snapshotReading(id)).schema.definitions.keys()];
    expect(names, 'a snapshot is filed under its own source').toContain(ownerOf(source));
  }

  // A worker whose save is held back is still needed.
  if (world.held.length > 0) return;
  const spare = ({ app, workers }) => {
    const { current, candidate } = app.source.store.getState();
    return workers.size - [current, candidate].filter(Boolean).length;
  };
  // A file is read and packed on Node's own threads, which `settle` does not see.
  await expect
    .poll(() => Math.max(...world.tabs.map(spare)), {
      message: 'no worker outlives its schema',
      interval: 5,
      timeout: 5000,
    })
    .toBeLessThanOrEqual(0);
}

async function simulate(seed, log) {
  const world = new World(seed);
  await world.tabs[0].app.intake.submit(URLS[0]);
  const schemas = new Set();
  for (const { app } of world.tabs)
    app.source.store.subscribe(({ current, candidate }) => schemas.add(current).add(candidate).delete(undefined));

  for (let step = 0; step < STEPS_PER_SEED; step += 1) {
    const [name, index] = [world.pick(Object.keys(ACTS)), world.pick([0, 0, 0, 1])];
    log.push(`${name} in tab ${index}`);
    await ACTS[name](world, world.tabs[index]);
    await (world.random(2) ? world.profile.deliver() : world.profile.settle());
    await check(world);
  }
  await world.releaseAll();
  await check(world);

  for (const tab of world.tabs) tab.follow('#/');
  await world.releaseAll();
  await expect
    .poll(() => world.tabs.map(({ workers, onReturn }) => workers.size + onReturn.size), {
      message: 'nothing outlives its schema',
      interval: 5,
      timeout: 5000,
    })
    .toEqual([0, 0]);
  expect([...schemas].filter(({ signal }) => !signal.aborted)).toEqual([]);
}

test(`${SEEDS} runs of random acts keep the address, the headers, the history and the workers straight`, async () => {
  for (let seed = 1; seed <= SEEDS; seed += 1) {
    const log = [];
    await simulate(seed, log).catch((error) => {
      throw new Error(`Seed ${seed}: ${log.join(', ')}\n${error.message}`, { cause: error });
    });
  }
});
