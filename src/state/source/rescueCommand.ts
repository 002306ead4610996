import { writeCurl, type ShellName } from '../../endpoint/http/curlCommand';
import { writeHeaders } from '../../endpoint/http/headers';
import { introspectionRequest, type Rescue } from '../../endpoint/introspection/plan';
import type { App } from '../createApp';
import { validHeaders, type CredentialSettings } from '../credentials/settings';

export type { Rescue, ShellName };

/** The command that fetches an endpoint's schema where the browser may not. */
export function rescueCommand(
  { host }: App,
  { endpoint, attempt }: Rescue,
  settings: CredentialSettings,
  shell: ShellName,
): string {
  const { headers } = host.credentialsFor(endpoint, {
    ...settings,
    headers: writeHeaders(validHeaders(settings.headers)),
  });
  return writeCurl(introspectionRequest(endpoint, attempt.plan, true), headers, { shell, isRescue: true });
}
