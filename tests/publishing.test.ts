import { once } from 'node:events';
import { existsSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { createHandler } from 'schemascope/handler';
import { expect, onTestFinished, test, vi } from 'vitest';
import { filesBelow, runIn, scratch } from './support/command';
import { introspectionOf } from './support/schemas';

const MARKER = 'hunter2';
const PLAIN = 'type Query { "Brews one." tea: Tea } type Tea { id: ID! }';
const SUBGRAPH = `extend schema @link(url: "https://specs.apollo.dev/federation/v2.3", import: ["@key", { name: "@inaccessible", as: "@hidden" }])
  type Query { "Brews one." tea(${MARKER}: Int @hidden): Tea } type Tea @key(fields: "id") { id: ID!, ${MARKER}: Int @hidden }
  type ${MARKER}Cost @hidden { cents: Int }`;
const SUPERGRAPH = `schema @link(url: "https://specs.apollo.dev/link/v1.0") @link(url: "https://specs.apollo.dev/join/v0.3")
  @link(url: "https://specs.apollo.dev/inaccessible/v0.2") { query: Query }
  enum join__Graph { TILL @join__graph(name: "till", url: "http://${MARKER}.internal") }
  type Query @join__type(graph: TILL) { "Brews one." tea: Tea } type Tea { id: ID!, ${MARKER}: Int @inaccessible }`;
const RESPONSE = JSON.stringify({ data: { __schema: introspectionOf(PLAIN) }, extensions: { trace: MARKER } });

/** Each way to hold the schema has the marker in what is not the API. */
const SCHEMA_FILES = [
  ['schema.graphql', `# ${MARKER}\n${PLAIN}\nquery ${MARKER} { tea { id } }`],
  ['schema.graphql', SUBGRAPH],
  ['schema.graphql', SUPERGRAPH],
  ['schema.json', RESPONSE],
  ['schema.ts', `const key = '${MARKER}';\nexport const typeDefs = gql\`\n${PLAIN} # ${MARKER}\n\`;`],
];
const OTHER_FILES = [
  ['secrets.json', `{ "key": "${MARKER}" }`],
  [`${MARKER}.graphql`, `query ${MARKER} { tea { id } }`],
  ['page.ts', `gql\`query ${MARKER} { tea { id } }\``],
  ['.graphqlrc.yml', `schema: https://bot:${MARKER}@example.com/graphql?token=${MARKER}`],
];

async function serve(options) {
  const server = createServer(createHandler(options)).listen(0, '127.0.0.1');
  onTestFinished(() => server.close());
  await once(server, 'listening');
  return async (path) => (await fetch(`http://127.0.0.1:${server.address().port}/${path}`)).text();
}

test('nothing but the API leaves, by --out or by the handler', { timeout: 60_000 }, async () => {
  vi.spyOn(console, 'error').mockImplementation(() => undefined);
  const projects = fc.tuple(fc.constantFrom(...SCHEMA_FILES), fc.subarray(OTHER_FILES), fc.boolean());
  const curl = [['saved.txt', `HTTP/1.1 200 OK\r\nSet-Cookie: a=${MARKER}\r\n\r\n${RESPONSE}`], [], false];
  await fc.assert(
    fc.asyncProperty(projects, async ([schema, others, isFolder]) => {
      const files = Object.fromEntries([schema, ...others]);
      const [folder, site] = [scratch(files), scratch()];
      const sources = (isFolder ? [''] : Object.keys(files)).map((name) => join(folder, name));
      expect(runIn(folder, [...sources, '--out', site]).status).toBe(0);
      const written = filesBelow(site);
      expect(written.get('schema.graphql')).toContain('Brews one.');
      expect([...written].filter((entry) => String(entry).includes(MARKER))).toEqual([]);

      const get = await serve({ files: sources });
      const replies = await Promise.all(['', 'schema.graphql', 'project.json', ...Object.keys(files)].map(get));
      expect(replies[1]).toBe(written.get('schema.graphql'));
      expect(replies.join()).not.toContain(MARKER);
    }),
    { seed: 1, numRuns: 12, examples: [[curl], ...SCHEMA_FILES.map((schema) => [[schema, OTHER_FILES, false]])] },
  );
});

test('the handler hides what it is told to, and does not start with a name that is not there', async () => {
  vi.spyOn(console, 'error').mockImplementation(() => undefined);
  const files = [join(scratch({ 'a.graphql': `type Query { tea: Int, ${MARKER}: Int @internal }` }), 'a.graphql')];
  expect(await (await serve({ files, hide: ['@internal'] }))('schema.graphql')).toBe('type Query {\n  tea: Int\n}\n');
  expect(() => createHandler({ files, hide: ['@internl'] })).toThrow(/marked @internl/);
});

test.each([
  ['supergraph', SUPERGRAPH],
  ['subgraph', SUBGRAPH],
])('a %s is whole when asked for, and in print', (variant, sdl) => {
  const folder = scratch({ 'a.graphql': sdl });
  runIn(folder, ['a.graphql', '--as', variant, '--out', 'site']);
  expect(filesBelow(join(folder, 'site')).get('schema.graphql')).toBe(runIn(folder, ['print', 'a.graphql']).stdout);
  expect(runIn(folder, ['print', 'a.graphql']).stdout).toContain(MARKER);
  expect(runIn(folder, ['print', 'a.graphql', '--as', 'api']).stdout).not.toContain(MARKER);
});

test('a file that adds nothing is named', () => {
  const folder = scratch({ 'a.graphql': PLAIN, ...Object.fromEntries(OTHER_FILES) });
  const { stderr } = runIn(folder, ['a.graphql', 'secrets.json', 'page.ts', '--out', 'site']);
  expect([stderr.includes('secrets.json'), stderr.includes('page.ts')]).toEqual([true, true]);
});

test('with a choice of schemas nothing is written, and the handler does not start', () => {
  const folder = scratch({ 'api/public.graphql': PLAIN, 'api/admin.graphql': 'type Query { ban: Int }' });
  const { status, stderr } = runIn(folder, ['api', '--out', 'site']);
  expect([status > 0, existsSync(join(folder, 'site'))]).toEqual([true, false]);
  expect(stderr).toMatch(/api\/ holds[^]*admin\.graphql[^]*Name the file/);
  expect(() => createHandler({ files: [folder] })).toThrow(/admin\.graphql/);
});

test('a glob does not merge two versions of a schema, and no other form publishes a supergraph whole', () => {
  const files = {
    'public.graphql': 'scalar Date type Query { a: Date, u: User } type User { id: ID }',
    'admin.graphql': 'type Query { a: Date, u: User, all: [User] } type User { id: ID, hash: String }',
  };
  const folder = scratch({ ...files, 'whole.graphql': SUPERGRAPH });
  expect(runIn(folder, [...Object.keys(files), '--out', 'site']).stderr).toContain('nothing says which');
  expect(runIn(folder, ['whole.graphql', '--as', 'subgraph', '--out', 'site']).stderr).toContain('not a subgraph');
});

test('the handler follows edits, and tells only its log what is wrong with one', async () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => undefined);
  const path = join(scratch({ 'a.graphql': 'scalar A' }), 'a.graphql');
  const get = await serve({ files: [path] });
  expect(await get('schema.graphql')).toBe('scalar A\n');
  const logged = log.mock.calls.length;
  writeFileSync(path, `type ${MARKER} {{`);
  expect(await get('schema.graphql')).not.toContain(MARKER);
  await get('schema.graphql');
  expect(log.mock.calls.slice(logged)).toEqual([[expect.stringContaining('a.graphql')]]);
  writeFileSync(path, 'scalar Better');
  expect(await get('schema.graphql')).toBe('scalar Better\n');
});
