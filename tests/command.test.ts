import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { createHandler } from 'schemascope/handler';
import { expect, onTestFinished, test } from 'vitest';
import { version } from '../package.json';

const COMMAND = 'bin/schemascope.js';
const run = (...args) => spawnSync(process.execPath, [COMMAND, ...args], { encoding: 'utf8' });

test('it serves the app on loopback, and prints an address that opens the endpoint', async () => {
  const server = spawn(process.execPath, [COMMAND, 'https://example.com/graphql?a=1', '--port', '0']);
  onTestFinished(() => server.kill());
  const [, origin, fragment] = /(http:\/\/127\.0\.0\.1:\d+)\/(\S*)/.exec(await once(server.stdout, 'data'));
  expect(fragment).toBe('#/schema?endpoint=https%3A%2F%2Fexample.com%2Fgraphql%3Fa%3D1');
  expect(await (await fetch(origin)).text()).toContain('<title>Schemascope</title>');
  expect((await fetch(`${origin}/..%2Fpackage.json`)).status).toBe(404);
  expect(run('--port', new URL(origin).port)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('is in use'),
  });
});

test('an endpoint’s key is in no printed address, and in no static folder', async () => {
  const endpoint = 'https://example.com/graphql?api_key=hunter2';
  const server = spawn(process.execPath, [COMMAND, endpoint, '--port', '0']);
  onTestFinished(() => server.kill());
  const [url] = /http\S+/.exec(await once(server.stdout, 'data'));
  expect(url).not.toContain('hunter2');
  expect((await fetch(url, { redirect: 'manual' })).headers.get('location')).toContain(encodeURIComponent(endpoint));
  const { status, stderr } = run(endpoint, '--out', join(scratch({}), 'site'));
  expect([status, stderr.includes('hunter2')]).toEqual([2, false]);
});

test('the changelog starts with this version', () => {
  expect(/^## (.*)/m.exec(readFileSync('CHANGELOG.md', 'utf8'))[1]).toBe(version);
});

test.each(['dist', 'dist-extension', 'lib'])('%s carries the licences of what it bundles', (folder) => {
  const names = folder === 'lib' ? ['graphql', 'yaml'] : ['react', 'elkjs', 'yaml', 'workbox-core'];
  const text = readFileSync(join(folder, 'licenses.txt'), 'utf8');
  expect(names.filter((name) => !text.includes(`\n${name} `))).toEqual([]);
});

test('it has --help and --version', () => {
  expect(run('--help').stdout).toContain('Usage: schemascope [endpoint] [--port N]');
  expect(run('--version').stdout).toBe(`${version}\n`);
});

test.each([['--port', 'many'], ['--port', '70000'], ['--port'], ['--proxy'], ['a', 'b']])(
  'it refuses %s %s in one line',
  (...args) => {
    expect(run(...args.filter((one) => typeof one === 'string'))).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^schemascope: .*\n$/),
    });
  },
);

function scratch(files) {
  const folder = mkdtempSync(join(tmpdir(), 'schemascope-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return folder;
}

test('for a folder it serves only the GraphQL that it read, compressed, and only to loopback names', async () => {
  const folder = scratch({ 'a.graphql': 'scalar A', 'secret.txt': 'secret' });
  const server = spawn(process.execPath, [COMMAND, folder, '--port', '0']);
  onTestFinished(() => server.kill());
  const [url] = /http\S+/.exec(await once(server.stdout, 'data'));
  const response = await fetch(`${url}project.json`, { headers: { 'accept-encoding': 'gzip' } });
  expect(response.headers.get('content-encoding')).toBe('gzip');
  expect((await response.json()).schemas).toMatchObject([{ files: [{ text: 'scalar A' }] }]);
  const statuses = ['a.graphql', 'secret.txt', '%E0%A4%A'].map(async (one) => (await fetch(url + one)).status);
  expect(await Promise.all(statuses)).toEqual([404, 404, 400]);
  const [foreign] = await once(get(url, { headers: { host: 'example.com' } }), 'response');
  expect(foreign.statusCode).toBe(403);
});

test('--out replaces its own folder, and never another', () => {
  const folder = scratch({ 'a.graphql': 'scalar A', 'b.graphql': 'scalar B' });
  const write = (file, out) => run(join(folder, file), '--out', join(folder, out)).status;
  expect([write('a.graphql', 'site'), write('b.graphql', 'site'), write('a.graphql', '.')]).toEqual([0, 0, 1]);
  expect(readFileSync(join(folder, 'site/schema.graphql'), 'utf8')).toBe('scalar B\n');
  expect(existsSync(join(folder, 'index.html'))).toBe(false);
});

test.each([
  { endpont: '/graphql' },
  { endpoint: 'javascript:void(0)' },
  { theme: 'pink' },
  { endpoint: '/graphql?token=hunter2' },
  { as: 'whole' },
  { views: ['docs'] },
  { csrf: { header: 'X' } },
])('the handler refuses %j by name', (options) => {
  expect(() => createHandler({ endpoint: '/graphql', ...options })).toThrow(Object.keys(options)[0]);
});

test('from a tarball, the handler and the library resolve with their types, and the manual’s examples run', () => {
  const examples = Array.from(
    readFileSync('docs/library.md', 'utf8').matchAll(/```js\n(.*?)```/gs),
    ([, code], index) => [`example${index}.js`, code],
  );
  const folder = scratch({
    'package.json': '{"type":"module"}',
    'use.ts': `import { createHandler } from 'schemascope/handler';
      // @ts-expect-error The types are real, and not any.
      export const wrong = () => createHandler({ endpoint: 1 });`,
    'core.ts': `import { readSchema } from 'schemascope/core';
      // @ts-expect-error The types are real, and not any.
      export const wrong: string = (await readSchema('')).isComplete;`,
    ...Object.fromEntries(examples),
    'use.cjs': `require('schemascope/handler').createHandler({ endpoint: '/graphql' });
      require('schemascope').createHandler(); require('schemascope/package.json');`,
  });
  const inFolder = (command, ...args) => spawnSync(command, args, { cwd: folder, encoding: 'utf8' });
  const tarball = inFolder('npm', 'pack', '--ignore-scripts', '--silent', resolve('.')).stdout.trim();
  // Unpacking by hand, with the one dependency linked, needs no network.
  for (const name of ['schemascope', '@types']) mkdirSync(join(folder, 'node_modules', name), { recursive: true });
  inFolder('tar', 'xzf', tarball, '--strip-components=1', '-C', 'node_modules/schemascope');
  expect(examples.map(([name]) => inFolder(process.execPath, name).stderr)).toEqual(['', '', '']);
  // The library's types need no other package's.
  expect(
    inFolder(resolve('node_modules/.bin/tsc'), '--noEmit', '--strict', '--module', 'nodenext', 'core.ts').stdout,
  ).toBe('');
  symlinkSync(resolve('node_modules/@types/node'), join(folder, 'node_modules/@types/node'));
  expect(inFolder(process.execPath, 'use.cjs').status).toBe(0);
  expect(
    inFolder(resolve('node_modules/.bin/tsc'), '--noEmit', '--strict', '--module', 'nodenext', 'use.ts').stdout,
  ).toBe('');
});
