import { writeCurl, type ShellName } from '../../endpoint/code/curlHandOff';
import { writeHeaders } from '../../endpoint/http/headers';
import { introspectionRequest, type CurlFallback } from '../../endpoint/introspection/introspectionOptions';
import type { App } from '../createApp';
import { validHeaders, type CredentialSettings } from '../credentials/settings';

export type { CurlFallback, ShellName };

/** The command that fetches an endpoint's schema where the browser may not. */
export function fallbackCommand(
  { site }: App,
  { endpoint, attempt }: CurlFallback,
  settings: CredentialSettings,
  shell: ShellName,
): string {
  const credentials = site.credentialsFor(endpoint, {
    ...settings,
    headers: writeHeaders(validHeaders(settings.headers)),
  });
  return writeCurl(introspectionRequest(endpoint, attempt.options, true), credentials, shell);
}
