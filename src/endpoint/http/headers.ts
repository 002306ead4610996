import { isObject, tryParseJson } from '../../common/data/json';
import type { UrlKey } from '../../common/sources/urlKeys';
import { ProblemError } from '../../common/errors/problem';

/** A name that starts with `?` stands for a key in the URL's query, which is kept wherever headers are. */
export type Header = readonly [name: string, value: string];

/** What a request says about who sends it. */
export interface Credentials {
  readonly headers: readonly Header[];
  /** Added to the URL as the request leaves. */
  readonly keys?: readonly UrlKey[];
  readonly sendsCookies: boolean;
  /** The endpoint is the host's own, on the page's origin, and gets that origin's cookies. */
  readonly isSameOrigin?: boolean;
  /** The request comes from the extension, whose Origin some servers refuse. */
  readonly isFromExtension?: boolean;
  /** The request comes from the command, which has no cookies, no CORS and no box for headers. */
  readonly isFromCommand?: boolean;
  /** The host's CSRF cookie, when the page could not read it. */
  readonly missingCookie?: string;
}

const HEADER_NAME = /^(?:[\w!#$%&'*+.^`|~-]+|\?[^\s=&#]+)$/;
const DROPPED =
  /^(?:accept-(?:charset|encoding)|access-control-request-.*|connection|content-length|cookie2?|date|dnt|expect|host|keep-alive|origin|referer|set-cookie|te|trailer|transfer-encoding|upgrade|user-agent|via|proxy-.*|sec-.*)$/i;

/** Reads `Name: value` lines or a JSON object. Messages never repeat a value, which may be a secret. */
export function parseHeaders(text: string): Header[] {
  const headers = text.trimStart().startsWith('{') ? fromJson(text) : fromLines(text);
  for (const [name, value] of headers) {
    if (!HEADER_NAME.test(name)) {
      throw badHeader(
        `“${name.slice(0, 30)}” is not a valid header name.`,
        'A name has letters, digits and hyphens, and no spaces.',
      );
    }
    const [character] = /[^\t\u0020-\u007E\u0080-\u00FF]/u.exec(value) ?? [];
    if (character === undefined) continue;
    const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
    throw badHeader(
      `The header ${name} holds a character that HTTP cannot carry: “${character}” (U+${code}).`,
      character === '…'
        ? 'The value was copied in its shortened form. Copy it again, whole.'
        : 'Remove it, or copy the value again.',
    );
  }
  return headers;
}

export function writeHeaders(headers: readonly Header[]): string {
  return headers.map(([name, value]) => `${name}${name.startsWith('?') ? '=' : ': '}${value}`).join('\n');
}

export function keysAsHeaders(keys: readonly UrlKey[]): Header[] {
  return keys.map(([name, value]) => [`?${name}`, value]);
}

/** Parts what goes into the request's headers from what goes into its URL. */
export function splitHeaders(all: readonly Header[]): { headers: Header[]; keys: UrlKey[] } {
  return {
    headers: all.filter(([name]) => !name.startsWith('?')),
    keys: all.filter(([name]) => name.startsWith('?')).map(([name, value]) => [name.slice(1), value]),
  };
}

/** Where a message tells the user to put a header. */
export function headersPlace({ isFromCommand }: Credentials): string {
  return isFromCommand ? 'in --header' : 'under Headers';
}

/** Whether browsers silently leave this header out of a page's requests. */
export function isDroppedByBrowser(name: string): boolean {
  return DROPPED.test(name);
}

function fromLines(text: string): Header[] {
  return text.split(/\r\n|[\r\n]/).flatMap((line, index): Header[] => {
    if (line.trim() === '' || line.trimStart().startsWith('#')) return [];
    // The inside of a JSON object is often pasted without its braces.
    const [, name, value] =
      /^\s*(\?[^=:]+)=(.*)$/s.exec(line) ??
      /^\s*"([^"]+)"\s*:\s*"(.*)",?\s*$/.exec(line) ??
      /^([^:]+):(.*)$/s.exec(line) ??
      [];
    if (name === undefined || value === undefined) {
      throw badHeader(
        `Line ${index + 1} of the request headers is not a header.`,
        'Write each one as “Name: value”, with a colon.',
      );
    }
    return [[name.trim(), value.trim()]];
  });
}

function fromJson(text: string): Header[] {
  const json = tryParseJson(text);
  if (!isObject(json)) {
    throw badHeader(
      'The request headers start like JSON, but are not valid JSON.',
      'Write {"Name": "value"}, or one “Name: value” on each line.',
    );
  }
  return Object.entries(json).map(([name, value]) => [
    name,
    typeof value === 'string' ? value.trim() : JSON.stringify(value),
  ]);
}

function badHeader(title: string, advice: string): ProblemError {
  return new ProblemError({ title, advice, remedy: 'headers' });
}

/** `added` replaces headers of the same names. */
export function mergeHeaders(base: readonly Header[], added: readonly Header[]): Header[] {
  const names = new Set(added.map(([name]) => name.toLowerCase()));
  return [...base.filter(([name]) => !names.has(name.toLowerCase())), ...added];
}
