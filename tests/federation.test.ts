import * as fc from 'fast-check';
import { getIntrospectionQuery } from 'graphql';
import { buildSubgraphSchema, composeServices, graphql, parse } from 'graphql16-servers';
import { expect, test } from 'vitest';
import { comparableVariants } from '../src/analysis/changes/comparableVariants';
import { compareSchemas } from '../src/analysis/changes/compareSchemas';
import { severityOf } from '../src/analysis/changes/rules';
import { FederationFacts } from '../src/analysis/federation/FederationFacts';
import { printSchema } from '../src/printer/printSchema';
import { sortSchema } from '../src/printer/sortSchema';
import { deserializeSchema } from '../src/schema/serialize';
import { listSources } from '../src/storage/sources';
import { Analyser } from '../src/analysis/Analyser';
import { SEEDED } from './support/generatedSdl';
import { introspectionOf, named, read, schemaOf } from './support/schemas';
import { createProfile } from './support/tabs';

const URL = 'http://localhost:1/graphql';
const LINK = `extend schema @link(url: "https://specs.apollo.dev/federation/v2.6",
  import: ["@key", "@shareable", "@inaccessible", "@tag", "@external", "@requires", "@authenticated"])`;
const TEAS = `${LINK} type Query { tea: Tea } type Tea @key(fields: "id") { id: ID!, grams: Int, cost: Int @inaccessible }`;
const SHIPPING = `${LINK} type Tea @key(fields: "id") { id: ID!, grams: Int @external, postage: Int @requires(fields: "grams") } type Query { zones: [Zone] } type Zone { name: String }`;

const sorted = (schema) => printSchema(sortSchema(schema)).text;

/** The composer leaves the names of inaccessible types in unions and after `implements`. */
const withoutDangling = (sdl) =>
  sdl.replace(/ \| (Own\d)| implements (Named\d)/g, (whole, member, name = member) =>
    new RegExp(`(type|interface) ${name}`).test(sdl) ? whole : '',
  );

function compose(subgraphs) {
  const result = composeServices(Object.entries(subgraphs).map(([name, sdl]) => ({ name, typeDefs: parse(sdl) })));
  expect(result.errors).toBeUndefined();
  return result;
}

/** Opens the app on a server. `server.answer` takes a query and gives a body. */
async function open(answer) {
  const server = { answer, queries: [] };
  const profile = createProfile(async (_, { body }) =>
    Response.json(await server.answer(server.queries[server.queries.push(JSON.parse(body).query) - 1])),
  );
  const { app } = profile.openTab();
  await app.intake.submit(URL);
  const state = app.source.store.getState;
  expect(state().failure).toBeUndefined();
  return {
    server,
    profile,
    app,
    state,
    sdl: () => printSchema(deserializeSchema(state().current.typeIndex.serialized)).text,
  };
}

const subgraph = (sdl) => {
  const schema = buildSubgraphSchema([{ typeDefs: parse(sdl) }]);
  return (source) => graphql({ schema, source });
};

test('the SDL of a real subgraph composes, and its introspection is a click away', async () => {
  const { app, sdl, state } = await open(subgraph(TEAS));
  expect(compose({ teas: sdl(), shipping: SHIPPING }).supergraphSdl).toContain('key: "id"');
  expect(state().current.typeIndex.serialized.notes).toEqual([]);
  app.navigation.navigate({ variant: 'introspection' });
  expect(sdl()).toContain('_entities(');
});

test('a failed second request leaves the schema with a note, and gaining or losing the SDL is no change', async () => {
  const real = subgraph(TEAS);
  const failing = (query) => (query.includes('_service') ? { errors: [{ message: 'Not now' }] } : real(query));
  const { server, app, sdl, state } = await open(failing);
  expect(state().current.typeIndex.serialized.notes[0].message).toContain('Not now');
  for (const answer of [real, failing, real]) {
    server.answer = answer;
    await app.source.refresh();
    expect([
      sdl().includes('Tea @key('),
      state().current.state.changes,
      (await listSources())[0].snapshots.length,
    ]).toEqual([answer === real, undefined, 1]);
  }
});

test('applied directives are asked for only where they are listed, and the query is remembered', async () => {
  const __schema = introspectionOf('type Query { cost: Int }');
  named(__schema.types, '__Field').fields.push({ name: 'appliedDirectives', type: { name: 'String' } });
  const { server, app, sdl } = await open((query) => {
    const appliedDirectives = query.includes('appliedDirectives')
      ? [{ name: 'auth', args: [{ name: 'role', value: '"admin"' }] }]
      : undefined;
    Object.assign(named(__schema.types, 'Query').fields[0], { appliedDirectives });
    return { data: { __schema } };
  });
  await app.source.refreshInBackground();
  expect(server.queries.map((query) => query.split('appliedDirectives').length - 1)).toEqual([0, 1, 1]);
  expect(sdl()).toContain('cost: Int @auth(role: "admin")');
});

test('for generated subgraphs, the API has the facts of the composer’s', () => {
  const mark = fc.constantFrom(
    '',
    '',
    '@inaccessible',
    '@tag(name: "t")',
    '@authenticated',
    '@deprecated(reason: "Old.")',
  );
  const part = fc.record({ marks: fc.array(mark, { minLength: 3, maxLength: 3 }), hidesType: fc.boolean() });
  const sdlOfPart = ({ marks: [a, b, c], hidesType }, n) => {
    const [hidden, plain] = [hidesType ? '@inaccessible' : '', (one) => one.replace('@authenticated', '')];
    return `${LINK}
      type Query { get${n}(by: By${n}, limit: Int = 5 ${plain(b)}): Thing, any${n}: Any${n} }
      type Thing @key(fields: "id") { id: ID!, "Field ${n}." f${n}: Size${n} ${a}, own${n}: Own${n} ${hidden} }
      interface Named${n} ${hidden} { name: String }
      type Own${n} implements Named${n} ${hidden} { name: String }
      type Shown${n} implements Named${n} { name: String }
      union Any${n} = Shown${n} | Own${n}
      enum Size${n} { S, M ${plain(c)} }
      input By${n} { id: ID, name: String ${plain(a)} }`;
  };
  return fc.assert(
    fc.asyncProperty(fc.array(part, { minLength: 1, maxLength: 4 }), async (parts) => {
      const { supergraphSdl, publicSdl } = compose(
        Object.fromEntries(parts.map((one, n) => [`graph-${n}`, sdlOfPart(one, n)])),
      );
      expect(sorted((await read(supergraphSdl)).alternate.schema)).toBe(
        sorted(await schemaOf(withoutDangling(publicSdl))),
      );
    }),
    { ...SEEDED, numRuns: 30 },
  );
});

test('a supergraph says in words who resolves a field, and narrows to a subgraph', async () => {
  const reading = await read(compose({ teas: TEAS, 'ship-ping': SHIPPING }).supergraphSdl);
  const facts = new FederationFacts(reading.schema.federation);
  const tea = reading.schema.definitions.get('Tea');
  expect(facts.subgraphsOf(tea, named(tea.members, 'grams'))).toEqual(['teas']);
  expect(facts.factsOf(named(tea.members, 'postage'))).toEqual([
    { term: 'Requires', fields: 'grams', remark: 'in ship-ping' },
  ]);
  const analyser = new Analyser(reading.schema);
  expect(analyser.startingTypes('teas')).toEqual(['Query', 'Tea']);
  expect(
    ['teas', 'ship-ping'].map(
      (name) => analyser.search({ text: 'postage', subgraph: name, offset: 0, limit: 1 }).total,
    ),
  ).toEqual([0, 1]);
});

test('in join v0.1, a field belongs to its type’s owner, and a value type to its users', async () => {
  const reading =
    await read(`schema @core(feature: "https://specs.apollo.dev/core/v0.1") @core(feature: "https://specs.apollo.dev/join/v0.1") { query: Query }
    enum join__Graph { A @join__graph(name: "a", url: "") B @join__graph(name: "b", url: "") }
    type Query { t: T @join__field(graph: A) } type V { n: Int }
    type T @join__owner(graph: A) @join__type(graph: A, key: "id") @join__type(graph: B, key: "id") { id: ID, v: V @join__field(graph: B) }`);
  const type = reading.schema.definitions.get('T');
  expect(new FederationFacts(reading.schema.federation).subgraphsOf(type, type.members[0])).toEqual(['a']);
  expect([...new Analyser(reading.schema).typesIn('b')]).toEqual(['V', 'T']);
});

test.each([
  ['"id")', '"id grams")', 'dangerous'],
  ['grams: Int', 'grams: Int @authenticated', 'dangerous'],
  ['grams: Int', 'grams: Int @inaccessible', 'breaking'],
  ['grams: Int', 'grams: Int @shareable', 'safe'],
  ['grams: Int', 'grams: Int @external', 'dangerous'],
])('from %s to %s is %s', async (before, after, severity) => {
  expect(compareSchemas(await schemaOf(TEAS), await schemaOf(TEAS.replace(before, after))).map(severityOf)).toEqual([
    severity,
  ]);
});

test('a directive that covers one block of a type does not spread to its extension', async () => {
  const sdl = sorted(await schemaOf(`${LINK} type Tea @shareable { grams: Int } extend type Tea { cost: Int }`));
  expect(sdl).toContain('type Tea {\n  cost: Int\n  grams: Int @shareable\n}');
});

test('a Federation 1 file is known by its keys', async () => {
  const { schema, notes } = await read(
    'type Query { a: Int } extend type Tea @key(fields: "id") { id: ID! @external }',
  );
  expect([schema.federation.role, notes]).toEqual(['subgraph', []]);
});

test('removing what was inaccessible is safe', async () => {
  const changes = compareSchemas(await schemaOf(TEAS), await schemaOf(TEAS.replace(', cost: Int @inaccessible', '')));
  expect(changes.map(severityOf)).toEqual(['safe']);
});

test('a subgraph’s SDL alone is no change from its introspection', async () => {
  const introspected = await read(JSON.stringify(await subgraph(TEAS)(getIntrospectionQuery())));
  expect(compareSchemas(...comparableVariants(introspected, await read(TEAS)))).toEqual([]);
});

test('Watch reports a changed key, though the SDL failed to come just before', async () => {
  const real = subgraph(TEAS);
  const { server, app, state } = await open(real);
  const watch = { id: 'run' };
  server.answer = (query) => (query.includes('_service') ? { errors: [{ message: 'Not now' }] } : real(query));
  await app.source.refreshInBackground(watch);
  server.answer = subgraph(TEAS.replace('fields: "id"', 'fields: "grams"'));
  await app.source.refreshInBackground(watch);
  expect(state().current.state.changes.total).toBe(1);
});
