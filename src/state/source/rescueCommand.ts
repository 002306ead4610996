import { introspectionCurl } from '../../endpoint/introspection/introspectionCurl';
import { CredentialSettings, validHeaders } from '../credentials/settings';

/** The command that fetches an endpoint's schema where the browser may not. */
export function rescueCommand(endpoint: string, { headers }: CredentialSettings, edition: 'newest' | '2018'): string {
  return introspectionCurl(endpoint, validHeaders(headers), edition);
}
