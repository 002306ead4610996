import { buildSchema, graphql, subscribe } from 'graphql';
import { createHandler } from 'graphql-sse/lib/use/fetch';
import { createGalaxy } from './galaxy';
import { createRoot } from './resolvers';
import { TYPE_DEFS } from './typeDefs';

/** Never contacted: `.invalid` is reserved, and the demo's own `fetch` answers. */
export const DEMO_URL = 'https://demo.invalid/graphql';

interface Body {
  readonly query: string;
  readonly operationName?: string;
  readonly variables?: Record<string, unknown>;
}

/** A GraphQL server behind a `fetch`, with a galaxy of its own. */
export function createDemoFetch(): (url: string, init: RequestInit) => Promise<Response> {
  const schema = buildSchema(TYPE_DEFS);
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
    const { query, operationName, variables } = (await request.json()) as Body;
    const result = await graphql({ schema, rootValue, source: query, operationName, variableValues: variables });
    return Response.json(result, { status: 'data' in result ? 200 : 400 });
  };
}
