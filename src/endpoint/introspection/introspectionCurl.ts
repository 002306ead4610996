import { writeCurl } from '../http/curlCommand';
import { graphqlRequest } from '../http/graphqlRequest';
import type { Header } from '../http/headers';
import { FULL_QUERY, minify, OPERATION_NAME, QUERY_2018, writeQuery } from './introspectionQuery';
import { firstPlan, introspectionRequest } from './plan';

/** A command for a POSIX shell whose output can be opened here. curl cannot negotiate, hence the choice of edition. */
export function introspectionCurl(endpoint: string, headers: readonly Header[], edition: 'newest' | '2018'): string {
  const plan = firstPlan(endpoint);
  // Shopify's endpoint is named like a file.
  if (plan.method === 'FILE' && !/\/graphql\.json\b/.test(endpoint))
    return writeCurl(introspectionRequest(endpoint, plan), headers);
  const query = minify(writeQuery(edition === '2018' ? QUERY_2018 : FULL_QUERY));
  return writeCurl(graphqlRequest(endpoint, { method: 'POST' }, { query, operationName: OPERATION_NAME }), headers);
}
