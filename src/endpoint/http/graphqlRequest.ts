import type { HttpRequest } from './describeRequest';
import { ACCEPT_GRAPHQL } from './exchange';
import type { Header } from './headers';
import { withoutOperation, withParameters } from './url';

/** What a server needs of every GraphQL request. */
export interface RequestOptions {
  /** `FILE` is a GET without a query, for a published schema. */
  readonly method: 'POST' | 'GET' | 'FILE';
  readonly acceptsAnything?: boolean;
  /** Apollo's CSRF guard wants a header that forces a preflight. */
  readonly forcesPreflight?: boolean;
  /** Where, on the same origin, the endpoint redirects to. */
  readonly url?: string;
}

export interface OperationParameters {
  readonly query: string;
  readonly operationName?: string;
  /** JSON text, sent as it is so that numbers keep their digits. */
  readonly variables?: string;
}

export function graphqlRequest(
  endpoint: string,
  options: RequestOptions,
  parameters: OperationParameters,
): HttpRequest {
  const url = withoutOperation(options.url ?? endpoint);
  const headers: Header[] = [['Accept', options.acceptsAnything ? '*/*' : ACCEPT_GRAPHQL]];
  if (options.forcesPreflight) headers.push(['apollo-require-preflight', 'true']);
  if (options.method === 'GET') return { url: withParameters(url, { ...parameters }), headers };
  return { url, headers: [...headers, ['Content-Type', 'application/json']], body: writeParameters(parameters) };
}

export function writeParameters({ query, operationName, variables }: OperationParameters): string {
  const json = JSON.stringify({ query, operationName });
  return variables === undefined ? json : `${json.slice(0, -1)},"variables":${variables}}`;
}
