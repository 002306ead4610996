import { quote } from 'shlex';
import type { Header } from './headers';
import { FULL_QUERY, minify, OPERATION_NAME, QUERY_2018, writeQuery } from './introspectionQuery';
import { graphqlRequest, introspectionRequest, firstPlan } from './plan';
import type { HttpRequest } from './exchange';

/** A command for a POSIX shell whose output can be opened here. curl cannot negotiate, hence the choice of edition. */
export function introspectionCurl(endpoint: string, headers: readonly Header[], edition: 'newest' | '2018'): string {
  const plan = firstPlan(endpoint);
  // Shopify's endpoint is named like a file.
  if (plan.method === 'FILE' && !/\/graphql\.json\b/.test(endpoint))
    return writeCurl(introspectionRequest(endpoint, plan), headers);
  const query = minify(writeQuery(edition === '2018' ? QUERY_2018 : FULL_QUERY));
  return writeCurl(graphqlRequest(endpoint, { method: 'POST' }, { query, operationName: OPERATION_NAME }), headers);
}

export function writeCurl(request: HttpRequest, own: readonly Header[]): string {
  const overridden = new Set(own.map(([name]) => name.toLowerCase()));
  const headers = [...request.headers.filter(([name]) => !overridden.has(name.toLowerCase())), ...own];
  return [
    // Without --globoff, curl reads brackets in a URL as a range.
    `curl -sS --globoff ${quote(request.url)}`,
    ...headers.map(([name, value]) => `-H ${quote(value === '' ? `${name};` : `${name}: ${value}`)}`),
    ...(request.body === undefined ? [] : [`--data-raw ${quote(request.body)}`]),
  ].join(' \\\n  ');
}
