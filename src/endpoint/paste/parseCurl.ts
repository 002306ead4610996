import { split } from 'shlex';
import { ProblemError } from '../../common/problem';
import { withParameters } from '../http/url';
import { isDroppedByBrowser, type Header } from '../http/headers';
import { basicHeader, parseEndpoint, type Endpoint } from './parseEndpoint';

/** Options whose next word is their value, and so not the URL. */
const TAKES_VALUE =
  /^(?:-[HXAbcdeuomxwFTE]|--(?:header|request|user|user-agent|referer|cookie(?:-jar)?|data(?:-\w+)?|json|form|url|output|max-time|connect-timeout|proxy|retry|resolve|cacert|cert|key|write-out|oauth2-bearer))$/;

/** What a browser adds to any request. Sent by us, it would only have to pass CORS. */
const NOISE =
  /^(?:accept(?:-language)?|content-type|user-agent|priority|cache-control|pragma|if-.*|upgrade-insecure-requests)$/i;

/** Reads the URL and headers of a “Copy as cURL” command, written for bash or for cmd. */
export function parseCurl(command: string): Endpoint {
  const words = splitCommand(command).slice(1);
  const headers: Header[] = [];
  let address: string | undefined;
  for (let word = words.shift(); word !== undefined && word !== '|'; word = words.shift()) {
    const [, option = word, attached] = /^(--[\w-]+(?==)|-[HXbdu](?=.))=?(.*)$/s.exec(word) ?? [];
    const value = attached ?? (TAKES_VALUE.test(option) ? words.shift() : undefined) ?? '';
    if (option === '--url') address = value;
    else if (!option.startsWith('-')) address = address?.includes('://') ? address : word;
    else headers.push(...headerOf(option, value));
  }
  if (address === undefined) throw unreadable('It has no URL.');

  const endpoint = parseEndpoint(address);
  // A copied GET request carries its own operation in the address.
  const url = withParameters(endpoint.url, {
    query: undefined,
    variables: undefined,
    operationName: undefined,
    extensions: undefined,
  });
  return { url, headers: [...endpoint.headers, ...headers] };
}

function headerOf(option: string, value: string): Header[] {
  if (option === '-u' || option === '--user') return [basicHeader(value)];
  if (option === '-b' || option === '--cookie') return [['Cookie', value]];
  if (option === '--oauth2-bearer') return [['Authorization', `Bearer ${value}`]];
  const colon = value.indexOf(':');
  if ((option !== '-H' && option !== '--header') || colon < 1) return [];
  const name = value.slice(0, colon).trim();
  // A cookie is kept for the curl command that is offered when CORS blocks the page.
  const isUseless = NOISE.test(name) || (isDroppedByBrowser(name) && name.toLowerCase() !== 'cookie');
  return isUseless ? [] : [[name, value.slice(colon + 1).trim()]];
}

/** A one-line text box turns the line break after a `\` or `^` into a space, or drops it. */
function splitCommand(command: string): string[] {
  const isForCmd = /\s\^["\s]/.test(command);
  const joined = command.replace(/^\s*\$\s/, '').replace(/\s[\\^`](?:\s+|(?=-))/g, ' ');
  try {
    return split(isForCmd ? joined.replace(/\^(.)/gs, '$1') : joined);
  } catch {
    throw unreadable('A quote in it is never closed, so it may have been cut off.');
  }
}

function unreadable(reason: string): ProblemError {
  return new ProblemError({
    title: `This curl command cannot be read. ${reason}`,
    advice: 'Copy it again with “Copy as cURL”, or enter the URL and headers by hand.',
  });
}
