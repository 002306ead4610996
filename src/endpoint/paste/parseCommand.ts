import { isDroppedByBrowser, mergeHeaders, type Header } from '../http/headers';
import type { CommandKind } from './classifyPaste';
import { parseCurl } from './parseCurl';
import { parseEndpoint, type Endpoint } from './parseEndpoint';
import { parseFetch } from './parseFetch';
import { parsePowerShell } from './parsePowerShell';

/** A request as a command states it. */
export interface StatedRequest {
  readonly url: string;
  readonly headers: readonly Header[];
  /** How many more requests the text holds. They are not read. */
  readonly otherCount: number;
}

/** What a browser adds to any request. Sent by us, it would only have to pass CORS. */
const BROWSER_HEADER =
  /^(?:accept(?:-language)?|content-type|priority|cache-control|pragma|if-.*|upgrade-insecure-requests|alt-used|x-client-data|x-browser-.*|:?(?:authority|method|path|scheme))$/i;

const PARSERS = { curl: parseCurl, fetch: parseFetch, powershell: parsePowerShell };

/** Reads the URL and headers of the first request in a pasted command. */
export function parseCommand(kind: CommandKind, text: string): Endpoint & Pick<StatedRequest, 'otherCount'> {
  const { url, headers, otherCount } = PARSERS[kind](text);
  const endpoint = parseEndpoint(url);
  // A cookie is kept for the curl command that is offered when CORS blocks the page.
  const own = headers.filter(
    ([name]) => /^cookie$/i.test(name) || !(BROWSER_HEADER.test(name) || isDroppedByBrowser(name)),
  );
  return { url: endpoint.url, headers: mergeHeaders(endpoint.headers, own), otherCount };
}
