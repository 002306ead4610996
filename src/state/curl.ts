import { introspectionCurl } from '../endpoint/introspection/introspectionCurl';
import { credentialsOf } from './access';

/** The command that fetches an endpoint's schema where the browser may not. */
export function rescueCommand(endpoint: string, edition: 'newest' | '2018'): string {
  try {
    return introspectionCurl(endpoint, credentialsOf(endpoint).headers, edition);
  } catch {
    // A header is being edited, and is not one yet.
    return introspectionCurl(endpoint, [], edition);
  }
}
