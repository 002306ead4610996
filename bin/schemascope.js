#!/usr/bin/env node
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import sirv from 'sirv';

/** A browser's storage belongs to one port, so the default never changes. */
const DEFAULT_PORT = 4477;
const HOST = '127.0.0.1';

const HELP = `Usage: schemascope [endpoint] [--port N]

Serves Schemascope on this machine only, and prints its address.

  endpoint       A GraphQL URL for the address to open. Your browser asks it, not this command.
  -p, --port N   Default: ${DEFAULT_PORT}. Stored schemas belong to one port. 0 takes any free one.
  -h, --help     Print this text.
  -v, --version  Print the version.`;

const { values, positionals } = readArguments();
if (values.help) console.log(HELP);
else if (values.version)
  console.log(JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')).version);
else serve(readPort(values.port), positionals[0]);

/** @returns {{ values: { port?: string, help?: boolean, version?: boolean }, positionals: string[] }} */
function readArguments() {
  try {
    const parsed = parseArgs({
      allowPositionals: true,
      options: {
        port: { type: 'string', short: 'p' },
        help: { type: 'boolean', short: 'h' },
        version: { type: 'boolean', short: 'v' },
      },
    });
    if (parsed.positionals.length > 1) throw new Error('Give one endpoint at most');
    return parsed;
  } catch (error) {
    return fail(`${/** @type {Error} */ (error).message.split(/\.\s/)[0]}. See schemascope --help.`, 2);
  }
}

/**
 * @param {string} text
 * @returns {number}
 */
function readPort(text = String(DEFAULT_PORT)) {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  return fail(`--port takes a number from 0 to 65535, not ${JSON.stringify(text)}.`, 2);
}

/**
 * @param {number} port
 * @param {string | undefined} endpoint
 * @returns {void}
 */
function serve(port, endpoint) {
  const folder = fileURLToPath(new URL('../dist', import.meta.url));
  if (!existsSync(folder)) fail('The app is not built. Run "npm run build" first.', 1);
  const server = createServer(
    sirv(folder, {
      etag: true,
      // Only the files in assets/ change their names with their content.
      setHeaders: (response, path) =>
        response.setHeader('Cache-Control', path.startsWith('/assets/') ? 'max-age=31536000, immutable' : 'no-cache'),
    }),
  );
  server.on('error', (/** @type {NodeJS.ErrnoException} */ error) => {
    const cause =
      error.code === 'EADDRINUSE'
        ? `Port ${port} is in use, perhaps by Schemascope itself.`
        : `Port ${port} cannot be used (${error.code}).`;
    fail(`${cause} Choose another with --port N.`, 1);
  });
  server.listen(port, HOST, () => {
    const address = /** @type {import('node:net').AddressInfo} */ (server.address());
    const fragment = endpoint ? `#/schema?endpoint=${encodeURIComponent(endpoint)}` : '';
    console.log(`Schemascope is at http://${HOST}:${address.port}/${fragment}`);
  });
}

/**
 * @param {string} message
 * @param {number} status
 * @returns {never}
 */
function fail(message, status) {
  console.error(`schemascope: ${message}`);
  return process.exit(status);
}
