import { ProblemError } from '../../common/errors/problem';
import { splitKeys } from '../../common/sources/urlKeys';
import { percentDecode } from '../../common/text/percentDecode';
import { keysAsHeaders, type Header } from '../http/headers';
import { isLocalHost } from '../http/url';

export interface Endpoint {
  /** Normalised, and free of credentials. */
  readonly url: string;
  readonly headers: readonly Header[];
}

/** Reads a URL as people paste it: in quotes, without its scheme, or with a password or a key. */
export function parseEndpoint(input: string): Endpoint {
  const text = input.replace(/^[\s"'`“”‘’<\u200B]+|(?<![\s"'`“”‘’>,;\u200B])[\s"'`“”‘’>,;\u200B]+$/g, '');
  const hasScheme = /^[a-z][a-z\d+.-]*:\/\//i.test(text);
  const url = parseUrl(hasScheme ? text : `http://${text.replace(/^\/\//, '')}`);
  if (
    url === undefined ||
    text.startsWith('/') !== text.startsWith('//') ||
    /%20/.test(url.hostname) ||
    /^[^/]*\s|\s-{1,2}\w|[\r\n]/.test(text.replace(/^[a-z]+:\/\/(?:[^/]*@)?/i, ''))
  ) {
    throw new ProblemError({
      title: text === '' ? 'The endpoint box is empty.' : 'That is not a URL.',
      advice: 'Enter an address such as https://example.com/graphql, or paste a “Copy as cURL” command.',
    });
  }
  if (url.protocol !== 'http:' && url.protocol !== 'https:') {
    throw new ProblemError({
      title: `Schemas load over http or https, not ${url.protocol.slice(0, -1)}.`,
      advice: 'Enter the endpoint’s http(s) address. To open a file, drop it on this page.',
      remedy: 'file',
    });
  }
  const endpoint = hasScheme || (isLocalHost(url.hostname) && url.port !== '443') ? url : withHttps(text);
  const headers =
    url.username || url.password ? [basicHeader(`${percentDecode(url.username)}:${percentDecode(url.password)}`)] : [];
  endpoint.username = '';
  endpoint.password = '';
  endpoint.hash = '';
  const { url: plain, keys } = splitKeys(endpoint.href);
  return { url: plain, headers: [...headers, ...keysAsHeaders(keys)] };
}

export function basicHeader(credentials: string): Header {
  return ['Authorization', `Basic ${btoa(String.fromCharCode(...new TextEncoder().encode(credentials)))}`];
}

/** Parses again, since reading the text as http has dropped a port 80. */
function withHttps(text: string): URL {
  return new URL(`https://${text.replace(/^\/\//, '')}`);
}

function parseUrl(text: string): URL | undefined {
  try {
    return new URL(text);
  } catch {
    return undefined;
  }
}

export function tryParseEndpoint(input: string): Endpoint | undefined {
  try {
    return parseEndpoint(input);
  } catch {
    return undefined;
  }
}
