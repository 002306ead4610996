/** What the command does at its edges: incomplete schemas, configs, the network and its output. */
import { spawnSync } from 'node:child_process';
import { closeSync, openSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { COMMAND, runIn, scratch, started } from './support/command';
import { POTS } from './support/generatedProject';
import { TEAS } from './support/projects';
import { introspectionOf, named } from './support/schemas';
import { listen } from './support/servers';

const WRONG = '{ tea { gone } }';
const outcome = (files, line, folder = '') => {
  const { status, stdout, stderr } = runIn(join(scratch(files), folder), line.split(' '));
  return [status, stdout + stderr];
};

async function serve(listener) {
  const server = await listen(listener);
  onTestFinished(server.close);
  return server.url;
}

test.each(['print s.json', 'diff s.json s.json', 'check --schema s.json src', 's.json --out site'])(
  '%s names what was withheld and exits with 2, unless that is allowed',
  (line) => {
    const __schema = introspectionOf(TEAS);
    named(__schema.types, 'Where').inputFields = null;
    const files = { 's.json': JSON.stringify({ data: { __schema } }), 'src/a.gql': '{ tea { id } }' };
    expect(outcome(files, line)).toEqual([2, expect.stringMatching(/Where: .*members[^]*--allow-incomplete/)]);
    expect(outcome(files, `${line} --allow-incomplete`)).toEqual([0, expect.stringMatching(/note: .*Where/)]);
  },
);

test.each(['text', 'github', 'markdown'])('a %s report without a verdict claims none', (format) => {
  const cwd = scratch({
    'a.graphql': 'type Query { a: Int }',
    'b.graphql': 'type Query { a: Int } type Query { a: ID }',
  });
  const { status, stdout } = runIn(cwd, ['diff', 'a.graphql', 'b.graphql', '--format', format]);
  expect([status, stdout]).toEqual([2, expect.stringContaining('No verdict')]);
  expect(stdout).not.toContain('No changes');
});

test('a repair that loses nothing is a note', () => {
  const files = { 'a.graphql': 'type Query { a: AWSDate @aws_iam } type Query { "A." a: AWSDate }' };
  expect(outcome(files, 'diff a.graphql a.graphql')).toEqual([0, expect.stringMatching(/No changes[^]*note: old: /)]);
});

const urlProject = (name) => ({
  [`${name}/codegen.yml`]: `schema: https://${name}.example/graphql\ndocuments: "*.gql"`,
  [`${name}/a.gql`]: WRONG,
});
const CLAIMED = { 's.graphql': TEAS, 'gqlgen.yml': 'schema: [s.graphql]', 'good.gql': '{ tea { id } }' };

test.each([
  ['the only schema', { 's.graphql': TEAS, ...urlProject('a') }, 'check .', 1, /gone/],
  ['a claimed schema', { ...CLAIMED, ...urlProject('a') }, 'check .', 0, /a\.gql: skipped: Not checked.*URL/],
  ['--schema', { ...CLAIMED, ...urlProject('a') }, 'check . --schema s.graphql', 1, /gone/],
  [
    'a second URL',
    { ...CLAIMED, ...urlProject('a'), ...urlProject('b') },
    'check . --schema s.graphql',
    2,
    /a\.example[^]*b\.example[^]*--exclude/,
  ],
  [
    'a second URL, excluded',
    { ...CLAIMED, ...urlProject('a'), ...urlProject('b') },
    'check . --schema s.graphql --exclude b',
    1,
    /gone/,
  ],
])('a project whose schema is a URL, with %s', (_, files, line, status, text) => {
  expect(outcome(files, line)).toEqual([status, expect.stringMatching(text)]);
});

test('a copy of a config’s schema is known by its SDL', () => {
  const files = {
    '.graphqlrc.yml':
      'projects:\n  a: { schema: a.graphql, documents: a.gql }\n  b: { schema: b.graphql, documents: b.gql }',
    'a.graphql': TEAS,
    'b.graphql': POTS,
    'a.gql': '{ tea { id } }',
    'b.gql': '{ pot { id } }',
    'copy.txt': `# A copy.\n${TEAS}`,
    'other.txt': TEAS.replace('stock', 'left'),
  };
  expect(outcome(files, 'check . --schema copy.txt')).toEqual([0, expect.stringMatching(/b\.gql: skipped/)]);
  expect(outcome(files, 'check . --schema other.txt')).toEqual([2, expect.stringMatching(/several APIs/)]);
});

test('without a repository, configs above a folder apply, and bring a schema and fragments from outside it', () => {
  const files = {
    'api/s.graphql': TEAS,
    'web/codegen.yml': 'schema: ../api/s.graphql\ndocuments: "src/**/*.gql"',
    'web/src/parts/f.gql': 'fragment Used on Tea { lost } fragment Unused on Tea { gone }',
    'web/src/pages/a.gql': '{ tea { ...Used } }',
  };
  expect(outcome(files, 'check src/pages', 'web')).toEqual([
    1,
    expect.stringMatching(/^src\/parts\/f\.gql:1:24: .*"lost".*\nChecked 1 operation .* 1 fragment, .*: 1 error/m),
  ]);
});

test('--exclude takes brackets as they are spelt, and refuses an empty glob', () => {
  const files = { 's.graphql': TEAS, 'app/[id]/a.gql': WRONG, 'app/i/a.gql': WRONG, 'app/a.ts': `gql\`${WRONG}\`` };
  const cwd = scratch(files);
  const { stdout } = runIn(cwd, ['check', '.', '--json', '--exclude', 'app/[id]', '--exclude', '*.[jt]s']);
  expect(JSON.parse(stdout).errors.map(({ file }) => file)).toEqual(['app/i/a.gql']);
  expect(runIn(cwd, ['check', '.', '--exclude', '']).status).toBe(2);
});

test('schemas that share most of their files are told apart', () => {
  const parts = Object.fromEntries(
    [...'abcdefgh'].map((name) => [`s/${name}.graphql`, `extend type Query { ${name}: Int }`]),
  );
  const config = 'projects:\n  a: { schema: "s/*" }\n  b: { schema: ["s/*", z.graphql] }';
  const files = { ...parts, 's/q.graphql': 'type Query { q: Int }', 'z.graphql': 'scalar Z', '.graphqlrc': config };
  expect(outcome(files, 'print .')).toEqual([2, expect.stringMatching(/a: s\/ \(9 files\)\n.*b: .*with z\.graphql/)]);
});

test.skipIf(process.platform !== 'linux')('output that cannot be written in full is a failure', () => {
  const cwd = scratch({ 's.graphql': `"${'long '.repeat(2000)}" scalar A` });
  const full = openSync('/dev/full', 'w');
  onTestFinished(() => closeSync(full));
  expect(spawnSync(process.execPath, [COMMAND, 'print', 's.graphql'], { cwd, stdio: ['ignore', full] }).status).toBe(2);
  const limited = `trap '' XFSZ; ulimit -f 1; "$0" "$1" print s.graphql > out`;
  expect(spawnSync('sh', ['-c', limited, process.execPath, COMMAND], { cwd }).status).toBe(2);
});

test.skipIf(process.platform !== 'linux')('input over the limit is refused by its size, or as it streams', () => {
  const cwd = scratch({ 'big.graphql': '' });
  truncateSync(join(cwd, 'big.graphql'), 3e9);
  for (const source of ['big.graphql', '/dev/zero'])
    expect(runIn(cwd, ['print', source])).toMatchObject({ status: 2, stderr: expect.stringContaining('256 MB') });
});

test('a Host header is sent, and a gzip stream that ends early is no schema', async () => {
  const url = await serve((request, response) => {
    const whole = gzipSync(`type Query { ${request.headers.host.replace(/\W/g, '_')}: Int }`);
    response
      .writeHead(200, { 'content-encoding': 'gzip' })
      .end(request.url.includes('cut') ? whole.subarray(0, -8) : whole);
  });
  expect((await started(['print', url, '-H', 'Host: shop.example'])).stdout).toContain('shop_example');
  expect(await started(['print', `${url}?cut`, '-H', 'Host: a'])).toMatchObject({ status: 2, stdout: '' });
});

test('an old server whose errors come inside a JSON string is asked for less', async () => {
  const url = await serve(async (request, response) => {
    const isTooNew = Buffer.concat(await request.toArray()).includes('isOneOf');
    const body = isTooNew
      ? { errors: [{ message: 'Cannot query field "isOneOf" on type "__Type".' }] }
      : { data: { __schema: introspectionOf(TEAS) } };
    response.end(JSON.stringify(JSON.stringify(body)));
  });
  expect((await started(['print', url])).stdout).toContain('type Tea');
});

test.each([deflateSync, deflateRawSync])('a deflated reply is read, with or without its header', async (deflate) => {
  const url = await serve((_, response) =>
    response.writeHead(200, { 'content-encoding': 'deflate' }).end(deflate(TEAS)),
  );
  expect((await started(['print', url])).stdout).toContain('type Tea');
});

const GOOD = { 's.graphql': TEAS, 'src/good.gql': '{ tea { id } }' };
const SERVICE = {
  'shared/base.graphql': 'type Query { a: Int }',
  'svc/own.graphql': 'type T { id: ID } extend type Query { t: T }',
  'svc/codegen.yml': 'schema: [../shared/base.graphql, own.graphql]\ndocuments: "*.gql"',
};
const CART = 'type Cart { id: ID } extend type Query { cart: Cart }';

test.each([
  ...['<<<<<<< HEAD\nquery A { tea { id } }', 'qry A { tea { id } }', '}', '<!-- a -->'].map((text) => [
    `a file that starts with ${text.slice(0, 4)}`,
    { ...GOOD, 'src/bad.graphql': text },
    'check --schema s.graphql src',
    1,
    /bad\.graphql:1/,
  ]),
  ['a service that adds to a shared schema', SERVICE, 'print .', 0, /type T/],
  [
    'a config that names a schema outside its folder',
    { 'api/s.graphql': TEAS, 'web/codegen.yml': 'schema: ../api/s.graphql' },
    'print web',
    0,
    /type Tea/,
  ],
  [
    'an error below a client’s own field',
    {
      ...GOOD,
      'own.graphql': CART,
      'codegen.yml': 'schema: [https://a.example, own.graphql]',
      'a.gql': '{ cart { gone } }',
    },
    'check .',
    1,
    /"gone" on type "Cart"/,
  ],
  [
    'a field that another operation selects with @client',
    { ...GOOD, 'own.graphql': CART, 'a.gql': '{ cart { gone } }', 'b.gql': '{ cart @client { id } }' },
    'check .',
    1,
    /"gone" on type "Cart"/,
  ],
  [
    'SDL that lost its keyword',
    { 's.graphql': TEAS, 'more.graphql': 'Query { x: Int }' },
    'diff . .',
    2,
    /more\.graphql/,
  ],
  [
    'an ignored file that cannot be read',
    { ...GOOD, '.gitignore': 'tmp/', 'tmp/a.graphql': `type A { a: ${'['.repeat(200)} }` },
    'check .',
    0,
    /tmp\/: skipped/,
  ],
  [
    'a fragment elsewhere in the package',
    {
      's.graphql': TEAS,
      '.graphqlrc': 'schema: s.graphql',
      'a/f.gql': 'fragment F on Tea { id }',
      'b/q.gql': '{ tea { ...F } }',
    },
    'check b',
    0,
    /1 fragment/,
  ],
])('%s', (_, files, line, status, text) => {
  expect(outcome(files, line)).toEqual([status, expect.stringMatching(text)]);
});
