import { createRequire } from 'node:module';
import { maxDepthRule } from '@escape.tech/graphql-armor-max-depth';
import { useDisableIntrospection } from '@graphql-yoga/plugin-disable-introspection';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { failureOf } from '../../../tests/support/schemas';
import { answering, executing, listen, refusing, yoga } from '../../../tests/support/servers';
import { SHOP } from '../../../tests/support/shop';
import { printSchema } from '../../printer/printSchema';
import { MAX_BYTES } from '../../common/errors/limits';
import { introspect as introspectWith } from './introspect';
import { widestOptions } from './introspectionOptions';

const require = createRequire(import.meta.url);
const introspect = (url, via, environment, first = { options: widestOptions(url) }) =>
  introspectWith(url, via, environment, first);
const HERE = { pageOrigin: 'http://localhost:4477', isOnline: true };
const transport = (own = {}) => ({ fetch, credentials: { headers: [], sendsCookies: false }, ...own });
const shop = executing();

async function start(handler) {
  const server = await listen(handler);
  onTestFinished(server.close);
  return server;
}

/** Loads a server twice, and checks the promises that hold for all: 8 requests at most, and then one. */
async function load(handler, path = '') {
  const { url, requests } = await start(handler);
  const { reading, options, unasked } = await introspect(url + path, transport(), HERE);
  const count = requests.length;
  expect(count).toBeLessThanOrEqual(8);
  const sdl = printSchema(reading.schema).text;
  expect(printSchema((await introspect(url + path, transport(), HERE, { options })).reading.schema).text).toBe(sdl);
  expect(requests.length).toBe(count + 1);
  return { sdl, unasked, notes: reading.notes, requests };
}

describe('real servers', () => {
  const serving = (graphql, schema) => answering(async ({ query }) => ({ body: await graphql.graphql(schema, query) }));

  test('Yoga gives every fact', async () => {
    expect((await load(yoga())).sdl).toBe(SHOP);
  });

  test.each([10, 12, 15, 18])('Yoga with a depth limit of %i gives every fact', async (n) => {
    const limit = {
      onValidate: ({ addValidationRule }) =>
        addValidationRule(maxDepthRule({ n, ignoreIntrospection: false, propagateOnRejection: true })),
    };
    expect((await load(yoga([limit]))).sdl).toBe(SHOP);
  });

  test('Yoga with introspection off is asked once', async () => {
    const { url, requests } = await start(yoga([useDisableIntrospection()]));
    expect(await failureOf(introspect(url, transport(), HERE))).toMatch(
      /introspection is turned off.*has been disabled/s,
    );
    expect(requests).toHaveLength(1);
  });

  test('graphql-js 15 gives all that it knows', async () => {
    const graphql = require('graphql-15');
    const { sdl, unasked } = await load(serving(graphql, graphql.buildSchema(SHOP.replace(' @oneOf', ''))));
    for (const fact of ['@specifiedBy(url', 'repeatable', 'A shop that sells', '"All are sent."'])
      expect(sdl).toContain(fact);
    expect(unasked.toSorted()).toEqual(['directiveDeprecation', 'oneOf']);
  });

  test('graphql-js 14 opens, with a note on what it could not be asked', async () => {
    const graphql = require('graphql-14');
    const source = 'type Query {\n  a(x: Int = 1): Int @deprecated(reason: "Old.")\n}\n';
    const { sdl, notes } = await load(serving(graphql, graphql.buildSchema(source)));
    expect(sdl).toBe(source);
    expect(notes).toMatchObject([{ kind: 'unknown', message: expect.stringContaining('@oneOf') }]);
  });

  test('graphql-js 0.4, from 2015, opens', async () => {
    const graphql = require('graphql-0');
    const query = new graphql.GraphQLObjectType({
      name: 'Root',
      fields: { a: { type: new graphql.GraphQLList(graphql.GraphQLInt) } },
    });
    expect((await load(serving(graphql, new graphql.GraphQLSchema({ query })))).sdl).toBe(
      'schema {\n  query: Root\n}\n\ntype Root {\n  a: [Int]\n}\n',
    );
  });
});

describe('strict servers', () => {
  test.each([
    ['refuses POST', (request) => (request.method === 'POST' ? { status: 405 } : shop(request))],
    ['refuses our Accept', (request) => (request.headers.accept === '*/*' ? shop(request) : { status: 406 })],
    [
      'allows one operation name',
      (request) => (request.operationName === 'IntrospectionQuery' ? shop(request) : refusing('No.')),
    ],
    ['answers 400 beside a schema', async (request) => ({ ...(await shop(request)), status: 400 })],
  ])('one that %s loses nothing', async (_, answer) => {
    expect((await load(answering(answer))).sdl).toBe(SHOP);
  });

  test('a GET keeps the URL’s own parameters', async () => {
    const { requests } = await load(
      answering((request) => (request.method === 'POST' ? { status: 405 } : shop(request))),
      '?key=a%20b',
    );
    expect(requests.at(-1).url).toMatch(/^\/graphql\?key=a%20b&query=/);
  });

  test('one that names a field loses only that', async () => {
    const { sdl } = await load(
      answering((request) => (request.query.includes('isOneOf') ? refusing('Unknown field isOneOf') : shop(request))),
    );
    expect(sdl).toBe(SHOP.replace(' @oneOf', ''));
  });

  test('one that names nothing loses an edition at a time', async () => {
    const { sdl } = await load(
      answering((request) => (request.query.includes('isOneOf') ? refusing('Bad request') : shop(request))),
    );
    expect(sdl).toContain('@specifiedBy');
    expect(sdl).not.toContain('@oneOf');
  });

  test('a type that is cut off is asked for again, deeper', async () => {
    const source = 'type Query {\n  a: [[[[[[Int!]!]!]!]!]!]!\n}\n';
    expect((await load(answering(executing(source)))).sdl).toBe(source);
  });

  test('a published file is fetched with a plain GET', async () => {
    expect(
      (
        await load(
          answering(({ method }) => (method === 'GET' ? { body: SHOP } : { status: 405 })),
          '/schema.graphql',
        )
      ).sdl,
    ).toBe(SHOP);
  });
});

describe('failures', () => {
  test.each([
    [refusing('No token', 401), /sign in \(HTTP 401.*No token/s],
    [refusing('Not for you', 403), /HTTP 403/],
    [{ status: 404 }, /HTTP 404.*Check the path/s],
    [{ status: 429, headers: { 'retry-after': '30' } }, /HTTP 429.*30 seconds/s],
    [{ status: 502, body: 'upstream gone' }, /HTTP 502.*upstream gone/s],
    [{ body: '<html><title>Log in</title></html>' }, /web page.*Log in/s],
    [{ body: '{"data":{"__schema":{"types":[' }, /cut off/],
    [{ body: { data: { __schema: null } } }, /introspection is turned off/],
    [{ body: { errors: [{ message: 'No.', extensions: { code: 'HC0046' } }] } }, /introspection is turned off/],
    [refusing("Field '__schema' doesn't exist on type 'Query'", 200), /introspection is turned off/],
    [
      { body: { data: { __schema: null }, errors: [{ message: 'Oops', extensions: { debugMessage: 'No Basket' } }] } },
      /failed while describing.*No Basket/s,
    ],
    [refusing('PersistedQueryOnly'), /allow-list.*schema file/s],
    [refusing('Strange', 200), /Strange\nIts own words/],
    [{ status: 401, body: { errors: 'Invalid API key' } }, /Invalid API key/],
  ])('%j is explained', async (reply, message) => {
    const { url, requests } = await start(answering(() => reply));
    expect(await failureOf(introspect(url, transport(), HERE))).toMatch(message);
    expect(requests.length).toBeLessThanOrEqual(8);
  });

  test.each([
    ['http://api.example.com/', 'https://app.example.com', /mixed content/],
    ['http://localhost:4000/', 'https://app.example.com', /local network/],
    ['https://api.example.com/', 'http://localhost:4477', /could not be reached/],
  ])('a blocked request to %s from %s is explained', async (url, pageOrigin, message) => {
    const blocked = transport({ fetch: () => Promise.reject(new TypeError('Failed to fetch')) });
    expect(await failureOf(introspect(url, blocked, { ...HERE, pageOrigin }))).toMatch(message);
  });

  test('60 seconds of silence end the request', async () => {
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    const silent = transport({
      fetch: (_, { signal }) => new Promise((_resolve, reject) => signal.addEventListener('abort', reject)),
    });
    const failure = failureOf(introspect('https://api.example.com/', silent, HERE));
    await vi.advanceTimersByTimeAsync(60_000);
    expect(await failure).toMatch(/silent for 60 seconds/);
  });

  test('a download stops as it passes the limit', async () => {
    const chunk = new Uint8Array(2 ** 20);
    let sent = 0;
    const body = new ReadableStream({ pull: (stream) => stream.enqueue(((sent += chunk.length), chunk)) });
    expect(
      await failureOf(
        introspect('https://api.example.com/', transport({ fetch: async () => new Response(body) }), HERE),
      ),
    ).toMatch(/256 MB/);
    expect(sent).toBeLessThan(MAX_BYTES * 1.02);
  });
});
