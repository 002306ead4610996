import type { HttpRequest } from '../http/describeRequest';
import { graphqlRequest, type RequestOptions } from '../http/graphqlRequest';
import { namesFile } from '../http/url';
import type { Attempt } from './negotiate';
import { upTo, type Feature } from './query/features';
import { FULL_QUERY, minify, OPERATION_NAME, SERVICE_FIELD, writeQuery, type Query } from './query/introspectionQuery';

/** One way to ask for a schema. The one that worked is remembered for the next refresh. */
export interface IntrospectionOptions extends RequestOptions {
  readonly query: Query;
  /** The server allows no more levels than the query has. */
  readonly isAtDepthLimit?: boolean;
  /** The user chose "Open the rest" for the SDL at this address. */
  readonly skipsBroken?: boolean;
  /** It worked for curl, where the browser was blocked. */
  readonly needsCurl?: boolean;
  /** Where the request ended up after redirects, which a mutation must not follow. */
  readonly finalUrl?: string;
  /** It asks only for a subgraph's SDL, and not for introspection. */
  readonly isSubgraphOnly?: boolean;
}

export const DEFAULT_OPTIONS: IntrospectionOptions = { method: 'POST', query: FULL_QUERY };

export const SUBGRAPH_OPTIONS: IntrospectionOptions = { ...DEFAULT_OPTIONS, isSubgraphOnly: true };

/** Keeps how the server is reached and what the user chose, and forgets what it refused and where it redirected. */
export function withWidestQuery(known: IntrospectionOptions): IntrospectionOptions {
  const { method, acceptsAnything, forcesPreflight, skipsBroken, isSubgraphOnly } = known;
  // GET may have been a fallback while the server restarted.
  return {
    method: method === 'GET' ? 'POST' : method,
    acceptsAnything,
    forcesPreflight,
    skipsBroken,
    isSubgraphOnly,
    query: FULL_QUERY,
  };
}

export function widestOptions(endpoint: string): IntrospectionOptions {
  return namesFile(endpoint) ? { ...DEFAULT_OPTIONS, method: 'FILE' } : DEFAULT_OPTIONS;
}

export function introspectionRequest(
  endpoint: string,
  options: IntrospectionOptions,
  isCompact: boolean = options.method === 'GET',
): HttpRequest {
  if (options.method === 'FILE') return { url: endpoint, headers: [] };
  if (options.isSubgraphOnly) return graphqlRequest(endpoint, options, { query: `{ ${SERVICE_FIELD} }` });
  const query = writeQuery(options.query);
  return graphqlRequest(endpoint, options, {
    query: isCompact ? minify(query) : query,
    operationName: OPERATION_NAME,
  });
}

/** A negotiation that the user carries on with curl: the request to run next. */
export interface CurlFallback {
  readonly endpoint: string;
  readonly attempt: Attempt;
  /** What the server has refused by name so far. */
  readonly refused?: readonly Feature[];
}

/** Each refusal costs the user a step, so it starts with the 2025 edition, which servers in common use accept. */
export function startCurlFallback(endpoint: string, known: IntrospectionOptions | undefined): CurlFallback {
  // Shopify's endpoint is named like a file.
  const { method } = /\/graphql\.json\b/.test(endpoint) ? DEFAULT_OPTIONS : widestOptions(endpoint);
  const options = known?.needsCurl ? known : { method, query: { ...FULL_QUERY, features: upTo(2025) } };
  return { endpoint, attempt: { options, number: 1 } };
}
