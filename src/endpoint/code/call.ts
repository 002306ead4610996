import { parseKeepingDigits } from '../../common/data/losslessJson';
import { stringify } from 'lossless-json';
import type { RequestDescription } from '../http/describeRequest';

type Pair<Value = string> = readonly [name: string, value: Value];

/** A request as code makes it: each secret is the name of an environment variable. Code follows no redirect. */
export interface Call extends Pick<RequestDescription, 'method' | 'headers' | 'body' | 'form'> {
  /** Without one, the code reads `URL_VARIABLE`. */
  readonly url?: string;
  readonly secretHeaders: readonly Pair[];
  readonly keys: readonly Pair[];
  /** The reply comes in parts, and is printed as it comes. */
  readonly isStream: boolean;
}

export const URL_VARIABLE = 'GRAPHQL_URL';

/** Variables that a shell, the system or an interpreter sets or obeys. */
const TAKEN =
  /^(?:_|E?[UG]ID|P?PID|(?:OLD)?PWD|HOME|[CDFM]*PATH|USER(?:NAME)?|LOGNAME|GROUPS|SHELL\w*|SHLVL|TERM|HOST(?:NAME|TYPE)?|LANG(?:UAGE)?|TZ|TMP(?:DIR)?|TEMP|MAIL|EDITOR|DISPLAY|ENV|IFS|PS\d|S?RANDOM|SECONDS|LINE(?:NO|S)|COLUMNS|REPLY|OPT(?:IND|ARG)|HIST\w+|\w+_PROXY|(?:BASH|ZSH|PYTHON)\w*|(?:LC|LD|NODE|CURL|SSL)_\w+)$/;

export function callOf(request: RequestDescription, hasUrl: boolean): Call {
  const used = new Set([URL_VARIABLE]);
  /** `X-Api-Key` gives `X_API_KEY`, and `uid` gives `GRAPHQL_UID`. */
  function withVariable([name]: Pair): Pair {
    const own = name
      .toUpperCase()
      .replace(/\W/g, '_')
      .replace(/^(?=\d)/, '_');
    let variable = TAKEN.test(own) || used.has(own) ? `GRAPHQL_${own}` : own;
    while (used.has(variable)) variable += '_';
    used.add(variable);
    return [name, variable];
  }
  return {
    ...request,
    url: hasUrl ? request.url : undefined,
    headers: [...request.headers, ...request.secretHeaders.filter(([, value]) => value === '')],
    secretHeaders: request.secretHeaders.filter(([, value]) => value !== '').map(withVariable),
    keys: request.keys.map(withVariable),
    isStream: request.headers.some(([, value]) => /^(?:multipart|text\/event)/.test(value)),
  };
}

export function variablesOf({ url, secretHeaders, keys }: Call): string[] {
  return [...(url === undefined ? [URL_VARIABLE] : []), ...[...secretHeaders, ...keys].map(([, variable]) => variable)];
}

/** A string as JavaScript and Python both spell it. */
export function literal(text: string): string {
  return JSON.stringify(text);
}

/** An expression for the URL with its keys. `read` reads a variable, and `encode` is the function that escapes one. */
export function urlExpression({ url, keys }: Call, read: (variable: string) => string, encode: string): string {
  const pieces = keys.flatMap(([name, variable], index) => [
    literal(`${index === 0 && !url?.includes('?') ? '?' : '&'}${name}=`),
    `${encode}(${read(variable)})`,
  ]);
  return [url === undefined ? read(URL_VARIABLE) : literal(url), ...pieces].join(' + ');
}

/** The body's parts as values. Nothing if the language's own numbers would round one, so that the body must stay text. */
export function bodyValues({ body }: Call): { query: string; others: Pair<unknown>[] } | undefined {
  if (body === undefined) return undefined;
  const { query, ...others } = JSON.parse(body) as { query: string };
  const isExact =
    stringify(parseKeepingDigits(body)) === JSON.stringify({ query, ...others }) && !body.includes('"__proto__"');
  return isExact ? { query, others: Object.entries(others) } : undefined;
}

/** As a browser sends it. */
export function mediaTypeOf({ type }: File): string {
  return type || 'application/octet-stream';
}

export function paragraphs(blocks: readonly (readonly string[] | undefined | false)[]): string {
  return `${blocks.flatMap((lines) => (lines ? lines.join('\n') : [])).join('\n\n')}\n`;
}
