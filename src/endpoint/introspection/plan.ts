import type { HttpRequest } from '../http/exchange';
import { graphqlRequest, type RequestOptions } from '../http/graphqlRequest';
import { namesFile } from '../http/url';
import { FULL_QUERY, minify, OPERATION_NAME, writeQuery, type Query } from './introspectionQuery';

/** One way to ask for a schema. The one that worked is remembered for the next refresh. */
export interface Plan extends RequestOptions {
  readonly query: Query;
  /** The server allows no more levels than the query has. */
  readonly isAtDepthLimit?: boolean;
  /** The user chose "Open the rest" for the SDL at this address. */
  readonly skipsBroken?: boolean;
}

export const DEFAULT_PLAN: Plan = { method: 'POST', query: FULL_QUERY };

export function firstPlan(endpoint: string): Plan {
  return namesFile(endpoint) ? { ...DEFAULT_PLAN, method: 'FILE' } : DEFAULT_PLAN;
}

export function introspectionRequest(endpoint: string, plan: Plan): HttpRequest {
  if (plan.method === 'FILE') return { url: endpoint, headers: [] };
  const query = writeQuery(plan.query);
  return graphqlRequest(endpoint, plan, {
    query: plan.method === 'GET' ? minify(query) : query,
    operationName: OPERATION_NAME,
  });
}
