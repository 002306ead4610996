import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { buildSchema, graphql } from 'graphql';
import { createYoga } from 'graphql-yoga';
import { SHOP, shopRoot } from './shop';

const CORS = {
  'access-control-allow-origin': '*',
  'access-control-allow-headers': '*, authorization',
  'access-control-expose-headers': '*',
};

/** Starts a Node request handler on loopback, and records its requests, preflights aside. */
export async function listen(handler) {
  const requests = [];
  const server = createServer((request, response) => {
    if (request.method !== 'OPTIONS') requests.push(request);
    handler(request, response);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const close = () => {
    server.closeAllConnections();
    server.close();
  };
  return { url: `http://127.0.0.1:${server.address().port}/graphql`, server, requests, close };
}

/** A handler from `answer`, which takes `{ method, headers, url, query, … }` and gives `{ status, headers, body }`. */
export function answering(answer, { cors = CORS } = {}) {
  return async (request, response) => {
    if (request.method === 'OPTIONS') return response.writeHead(204, cors).end();
    const { method, headers, url } = request;
    // A test may end while a request is still arriving.
    const raw = await text(request).catch(() => undefined);
    if (raw === undefined) return undefined;
    const parameters = raw ? JSON.parse(raw) : Object.fromEntries(new URL(url, 'http://server').searchParams);
    const { status = 200, body = '', ...reply } = await answer({ method, headers, url, raw, query: '', ...parameters });
    response.writeHead(status, { 'content-type': 'application/json', ...cors, ...reply.headers });
    return response.end(typeof body === 'string' ? body : JSON.stringify(body));
  };
}

/** An answer that executes requests with graphql-js. */
export function executing(sdl = SHOP) {
  const [schema, rootValue] = [buildSchema(sdl), shopRoot()];
  return async ({ query, variables, operationName }) => ({
    body: await graphql({ schema, source: query, rootValue, variableValues: variables, operationName }),
  });
}

export function refusing(message, status = 400) {
  return { status, body: { errors: [{ message }] } };
}

/** A handler that is a real GraphQL Yoga server for the shop. */
export function yoga(plugins = []) {
  return createYoga({ schema: shopSchema(), plugins, logging: false, maskedErrors: false });
}

export function shopSchema() {
  const [schema, root] = [buildSchema(SHOP), shopRoot()];
  for (const type of [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()]) {
    for (const field of Object.values(type.getFields())) {
      field[type.name === 'Subscription' ? 'subscribe' : 'resolve'] = (_, args) => root[field.name]?.(args);
    }
  }
  return schema;
}
