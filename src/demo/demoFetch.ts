import { buildSchema, GraphQLDeferDirective, GraphQLSchema, GraphQLStreamDirective, subscribe } from 'graphql';
import { createHandler } from 'graphql-sse/lib/use/fetch';
import { executeInParts, type RequestBody } from './executeInParts';
import { createGalaxy } from './galaxy';
import { createRoot } from './resolvers';
import TYPE_DEFS from './schema.graphql?raw';

/** Never contacted: `.invalid` is reserved, and the demo's own `fetch` answers. */
export const DEMO_URL = 'https://demo.invalid/graphql';

/** A GraphQL server behind a `fetch`, with a galaxy of its own. */
export function createDemoFetch(): (url: string, init: RequestInit) => Promise<Response> {
  const schema = buildSchema(TYPE_DEFS);
  // graphql-js runs subscriptions only on a schema without @defer.
  const incremental = new GraphQLSchema({
    ...schema.toConfig(),
    directives: [...schema.getDirectives(), GraphQLDeferDirective, GraphQLStreamDirective],
  });
  const rootValue = createRoot(createGalaxy());
  const stream = createHandler({ schema, subscribe: (args) => subscribe({ ...args, rootValue }) });

  return async (url, init) => {
    const request = new Request(url, init);
    if (request.headers.get('accept') === 'text/event-stream') {
      const response = await stream(request);
      // A real fetch ends the body when it is aborted.
      return new Response(
        response.body?.pipeThrough(new TransformStream(), { signal: init.signal ?? undefined }),
        response,
      );
    }
    return executeInParts(incremental, rootValue, (await request.json()) as RequestBody);
  };
}
