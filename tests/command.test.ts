import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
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
