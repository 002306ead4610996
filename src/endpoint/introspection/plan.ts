import type { HttpRequest } from '../http/exchange';
import { graphqlRequest, type RequestOptions } from '../http/graphqlRequest';
import { namesFile } from '../http/url';
import { upTo, type Feature } from './features';
import { FULL_QUERY, minify, OPERATION_NAME, SERVICE_FIELD, writeQuery, type Query } from './introspectionQuery';
import type { Attempt } from './negotiate';

/** One way to ask for a schema. The one that worked is remembered for the next refresh. */
export interface Plan extends RequestOptions {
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
  /** No second request followed, so the same reply means the same schema. */
  readonly needsOneRequest?: boolean;
}

export const DEFAULT_PLAN: Plan = { method: 'POST', query: FULL_QUERY };

export function firstPlan(endpoint: string): Plan {
  return namesFile(endpoint) ? { ...DEFAULT_PLAN, method: 'FILE' } : DEFAULT_PLAN;
}

export function introspectionRequest(
  endpoint: string,
  plan: Plan,
  isCompact: boolean = plan.method === 'GET',
): HttpRequest {
  if (plan.method === 'FILE') return { url: endpoint, headers: [] };
  if (plan.isSubgraphOnly) return graphqlRequest(endpoint, plan, { query: `{ ${SERVICE_FIELD} }` });
  const query = writeQuery(plan.query);
  return graphqlRequest(endpoint, plan, {
    query: isCompact ? minify(query) : query,
    operationName: OPERATION_NAME,
  });
}

/** A negotiation that the user carries on with curl: the request to run next. */
export interface Rescue {
  readonly endpoint: string;
  readonly attempt: Attempt;
  /** What the server has refused by name so far. */
  readonly refused?: readonly Feature[];
}

/** Each refusal costs the user a step, so it starts with the 2025 edition, which servers in common use accept. */
export function startRescue(endpoint: string, known: Plan | undefined): Rescue {
  // Shopify's endpoint is named like a file.
  const { method } = /\/graphql\.json\b/.test(endpoint) ? DEFAULT_PLAN : firstPlan(endpoint);
  const plan = known?.needsCurl ? known : { method, query: { ...FULL_QUERY, features: upTo(2025) } };
  return { endpoint, attempt: { plan, number: 1 } };
}
