import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { CLIENT, TEAS, writeProject } from './support/projects';
import { githubJson, sdlOf } from './support/schemas';

const cwd = writeProject(mkdtempSync(join(tmpdir(), 'schemascope-')), {
  ...CLIENT,
  'schema.graphql': TEAS,
  'unused.txt': TEAS.replace(', blend: Tea', ''),
  'used.txt': TEAS.replace('id: ID, name: String,', 'id: ID,'),
  'inner/print/schema.graphql': TEAS,
});
afterAll(() => rmSync(cwd, { recursive: true }));
const run = (line, options) =>
  spawnSync(process.execPath, [resolve('bin/schemascope.js'), ...line.split(' ')], {
    cwd,
    encoding: 'utf8',
    ...options,
  });

test('print gives the canonical SDL of a file, of standard input, and of a topic', async () => {
  expect([run('print schema.graphql').stdout, run('print -', { input: TEAS }).stdout]).toEqual(
    Array(2).fill(await sdlOf(TEAS)),
  );
  expect(run('print - --topic issues', { input: githubJson() }).stdout).toContain('closeIssue(');
});

test('print cuts a slice, and refuses a name that is not there with the nearest', () => {
  expect(run('print schema.graphql --slice Tea.name, --depth 1 --no-descriptions').stdout).toMatch(
    /# Cut.*\n(?!.*blend)/s,
  );
  expect(run('print schema.graphql --slice Tea.nam')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Tea.name'),
  });
});

test.each([
  ['diff schema.graphql schema.graphql', 0, /No changes/],
  ['diff schema.graphql unused.txt', 1, /breaking +Tea\.blend/],
  ['diff schema.graphql unused.txt --operations src', 0, /1 breaking change, 0 operations affected/],
  ['diff schema.graphql used.txt --operations src', 1, /affects Page \(page\.ts:1\)/],
  ['check --schema schema.graphql src', 1, /^src\/list\.graphql:2:28: Cannot query field "price"/m],
  ['check --schema schema.graphql src --json', 1, /"operations": 2,[^]*"fragments": 1/],
  ['check --schema schema.graphql src --exclude list.*', 0, /list\.graphql: skipped: Excluded/],
  ['check src', 2, /holds no schema/],
  ['check --schema schema.graphql inner', 2, /holds no operations/],
  ['print http://localhost:1/graphql', 2, /could not be reached/],
  ['print schema.graphql --topic Teas', 2, /no topic/],
  ['print src/list.graphql', 2, /holds operations/],
  ['diff schema.graphql', 2, /two sources/],
])('%s exits with %i', (line, status, text) => {
  const result = run(line);
  expect([result.status, result.stdout + result.stderr]).toEqual([status, expect.stringMatching(text)]);
});

test('a folder with a subcommand’s name opens by its path', () => {
  expect(run('./print --out site', { cwd: join(cwd, 'inner') }).stdout).toContain('Wrote site');
});

test.each([
  [
    'a schema in a dependency',
    { 'codegen.yml': 'schema: node_modules/api/s.graphql', 'node_modules/api/s.graphql': TEAS },
    0,
    /Checked 1 operation/,
  ],
  [
    'gqlgenc',
    {
      's.graphql': TEAS,
      'gqlgen.yml': 'schema: [s.graphql]',
      '.gqlgenc.yml': 'endpoint: { url: "https://example.com" }\nquery: [b.gql]',
      'b.gql': '{ viewer }',
    },
    0,
    /b\.gql: skipped: Not checked: \.gqlgenc\.yml gives it to https:\/\/example\.com/,
  ],
  [
    'a config with its own URL',
    { 's.graphql': TEAS, 'codegen.yml': 'schema: https://example.com\ndocuments: "*.gql"', 'b.gql': '{ viewer }' },
    1,
    /"viewer"/,
  ],
  ['two schemas', { 'a.graphql': TEAS, 'b.graphql': TEAS.replace('stock', 'left') }, 2, /a\.graphql[^]*--schema/],
  [
    'two configs',
    {
      '.graphqlrc': 'schema: a.graphql',
      'a.graphql': TEAS,
      'b/.graphqlrc': 'schema: s.graphql',
      'b/s.graphql': 'type Query { b: Int }',
      'b/q.gql': '{ b gone }',
    },
    1,
    /2 operations \(0 in part\).*1 error/,
  ],
])('check, in a project with %s', (name, files, status, text) => {
  const folder = writeProject(join(cwd, '..', `${basename(cwd)} ${name}`), { ...files, 'q.gql': '{ tea { id } }' });
  const result = run('check .', { cwd: folder });
  rmSync(folder, { recursive: true });
  expect([result.status, result.stdout + result.stderr]).toEqual([status, expect.stringMatching(text)]);
});

test('print reads Windows-1252', () => {
  expect(run('print -', { input: Buffer.from('"c\x9cur" scalar A', 'latin1') }).stdout).toContain('cœur');
});

test('check reads source in UTF-16, and UTF-8 with a byte-order mark', () => {
  const folder = writeProject(join(cwd, 'encodings'), { 'a.graphql': '\uFEFFquery A { gone }' });
  writeFileSync(join(folder, 'b.graphql'), '\uFEFFquery B { gone }', 'utf16le');
  const { errors } = JSON.parse(run('check --schema schema.graphql encodings --json').stdout);
  expect(errors.map(({ file, column }) => `${file}:${column}`)).toEqual(['a.graphql:11', 'b.graphql:11']);
});
