import { namesFile, withParameters } from './address';
import { ACCEPT_GRAPHQL, type HttpRequest } from './exchange';
import type { Header } from './headers';
import { FULL_QUERY, minify, OPERATION_NAME, writeQuery, type Query } from './introspectionQuery';

/** How a server wants to be spoken to. */
export interface Manner {
  /** `FILE` is a GET without a query, for a published schema. */
  readonly method: 'POST' | 'GET' | 'FILE';
  readonly acceptsAnything?: boolean;
  /** Apollo's CSRF guard wants a header that forces a preflight. */
  readonly forcesPreflight?: boolean;
  /** Where, on the same origin, the endpoint redirects to. */
  readonly url?: string;
}

/** One way to ask for a schema. The one that worked is remembered for the next refresh. */
export interface Plan extends Manner {
  readonly query: Query;
  /** The server allows no more levels than the query has. */
  readonly isAtDepthLimit?: boolean;
}

export function firstPlan(endpoint: string): Plan {
  return { method: namesFile(endpoint) ? 'FILE' : 'POST', query: FULL_QUERY };
}

export function introspectionRequest(endpoint: string, plan: Plan): HttpRequest {
  if (plan.method === 'FILE') return { url: endpoint, headers: [] };
  const query = writeQuery(plan.query);
  return graphqlRequest(endpoint, plan, {
    query: plan.method === 'GET' ? minify(query) : query,
    operationName: OPERATION_NAME,
  });
}

export interface Parameters {
  readonly query: string;
  readonly operationName?: string;
  /** JSON text, sent as it is so that numbers keep their digits. */
  readonly variables?: string;
}

export function graphqlRequest(endpoint: string, manner: Manner, parameters: Parameters): HttpRequest {
  const url = manner.url ?? endpoint;
  const headers: Header[] = [['Accept', manner.acceptsAnything ? '*/*' : ACCEPT_GRAPHQL]];
  if (manner.forcesPreflight) headers.push(['apollo-require-preflight', 'true']);
  if (manner.method === 'GET') return { url: withParameters(url, { ...parameters }), headers };
  return { url, headers: [...headers, ['Content-Type', 'application/json']], body: writeParameters(parameters) };
}

export function writeParameters({ query, operationName, variables }: Parameters): string {
  const json = JSON.stringify({ query, operationName });
  return variables === undefined ? json : `${json.slice(0, -1)},"variables":${variables}}`;
}
