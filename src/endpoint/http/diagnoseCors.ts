import { scoped } from '../../common/async/abort';
import type { Problem } from '../../common/errors/problem';
import { listInWords } from '../../common/text/wording';
import type { Transport } from './exchange';
import { isDroppedByBrowser, mergeHeaders, type Header } from './headers';

const PROBE_MILLISECONDS = 5000;
const MOST_HEADERS_PROBED = 8;
const JSON_BODY: Header = ['Content-Type', 'application/json'];

/**
 * A browser gives one error for every CORS fault and for a dead server, so this sends harmless requests
 * that differ in one thing each. Gives nothing if none of them shows a running server.
 */
export async function diagnoseCors(
  url: string,
  { fetch, credentials }: Transport,
  pageOrigin: string,
): Promise<Problem | undefined> {
  const { host } = new URL(url);
  const probe = (init: RequestInit): Promise<boolean> =>
    scoped(
      (signal) =>
        fetch(url, {
          credentials: 'omit',
          cache: 'no-store',
          referrerPolicy: 'no-referrer',
          redirect: 'manual',
          signal,
          ...init,
        }),
      AbortSignal.timeout(PROBE_MILLISECONDS),
    ).then(
      () => true,
      () => false,
    );
  /** Only the names of headers take part in a preflight, so no secret is sent. Some servers allow CORS only for POST. */
  const allows = async (names: readonly string[], sendsCookies: boolean): Promise<boolean> => {
    const headers = mergeHeaders(
      names.map((name) => [name, 'probe']),
      [JSON_BODY],
    ) as [string, string][];
    const init: RequestInit = { headers, credentials: sendsCookies ? 'include' : 'omit' };
    return (await probe(init)) || probe({ ...init, method: 'POST', body: '{"query":"{__schema{__typename}}"}' });
  };
  const cors = (title: string, ownerAdvice: string): Problem => ({ title, ownerAdvice, remedy: 'curl', isCors: true });
  const names = credentials.headers.map(([name]) => name).filter((name) => !isDroppedByBrowser(name));

  if (await allows(names, credentials.sendsCookies)) {
    return {
      title: `${host} answers this page, but gave no readable response to this request.`,
      ownerAdvice:
        'The connection may have dropped, or an error or a redirect came without CORS headers. Check the server’s logs.',
      remedy: 'curl',
    };
  }
  if (credentials.sendsCookies && (await allows(names, false))) {
    return {
      ...cors(
        `The CORS policy of ${host} allows this page, but not with cookies.`,
        'Have the server name the origin in place of *, and send Access-Control-Allow-Credentials: true.',
      ),
      advice: 'Or switch “Send cookies” off.',
    };
  }
  if (names.length > 0 && (await allows([], false))) {
    const verdicts = await Promise.all(names.slice(0, MOST_HEADERS_PROBED).map((name) => allows([name], false)));
    const refused = listInWords(names.filter((_, index) => !verdicts[index])) || listInWords(names);
    return cors(
      `The CORS policy of ${host} allows this page, but not the header ${refused}.`,
      `Add ${refused} to the server’s Access-Control-Allow-Headers, or stop sending it.`,
    );
  }
  if (await probe({})) {
    return cors(
      `${host} lets this page read a plain GET, but its CORS preflight fails.`,
      `Have it answer OPTIONS with 204 and the same CORS headers, plus Access-Control-Allow-Headers: ${['content-type', ...names].join(', ')}.`,
    );
  }
  // An opaque request succeeds whatever the CORS headers, unless Cross-Origin-Resource-Policy forbids it.
  if (!(await probe({ mode: 'no-cors', redirect: 'follow' }))) return undefined;
  return cors(
    `${host} answers, but its CORS policy does not let this page read the answer.`,
    `If the server is yours, allow the origin ${pageOrigin}${names.length > 0 ? ` and the headers ${names.join(', ')}` : ''}, or serve Schemascope from it. If it has CORS already, a 401 or a redirect may be leaving without its headers. No web page can get round CORS, but the Schemascope browser extension can, and so can curl.`,
  );
}
