import { ProblemError } from '../../common/errors/problem';
import { plural } from '../../common/text/wording';
import type { Transport } from '../../endpoint/http/exchange';
import { mergeHeaders, parseHeaders, splitHeaders, type Header } from '../../endpoint/http/headers';
import { askForDirectives } from '../../endpoint/introspection/askForDirectives';
import { introspect } from '../../endpoint/introspection/introspect';
import { widestOptions } from '../../endpoint/introspection/introspectionOptions';
import { offeredDirectives } from '../../endpoint/introspection/offeredDirectives';
import { parseEndpoint } from '../../endpoint/paste/parseEndpoint';
import type { Reading } from '../../schema/note';
import { DEFAULT_TIMEOUT_SECONDS } from '../help';
import { nodeFetch } from './nodeFetch';
import { printable, ArgumentError } from './output';

export interface SourceOptions {
  readonly header?: readonly string[];
  readonly timeout?: string;
  readonly 'allow-incomplete'?: boolean;
}

/** A shorter value is no secret, and would match ordinary words. */
const SHORTEST_SECRET = 4;
/** This many characters identify a secret. A shorter one may also be a word of our own message. */
const KNOWN_BY = 10;
const LONGEST_TIMEOUT_SECONDS = 3600;

/** Introspects a URL from the command line, as the page does. */
export async function readEndpoint(
  given: string,
  { header = [], timeout, ...options }: SourceOptions,
): Promise<Reading> {
  if (!URL.canParse(given))
    throw new ArgumentError('A source starts like a URL, but is none. Check its host and port.');
  const { url, headers: inUrl } = parseEndpoint(given);
  const headers = mergeHeaders(inUrl, header.flatMap(readHeader));
  const seconds = readTimeout(timeout);
  const deadline = AbortSignal.timeout(Math.round(seconds * 1000));
  const transport: Transport = {
    credentials: { ...splitHeaders(headers), sendsCookies: false, isFromCommand: true },
    // The deadline comes first.
    silenceSeconds: seconds + 1,
    fetch: (target, init) =>
      nodeFetch(target, { ...init, signal: AbortSignal.any([deadline, init.signal ?? deadline]) }),
  };
  const secrets = [
    new URL(given).password,
    ...headers.flatMap(([, value]) => [value, ...value.split(/[\s;=]+/).slice(1)]),
  ];
  try {
    const first = await introspect(url, transport, undefined, {
      options: { ...widestOptions(url), skipsBroken: options['allow-incomplete'] },
    });
    const offered = offeredDirectives(first);
    if (offered === undefined) return first.reading;
    const { reading } = await askForDirectives(url, transport, first, offered);
    if (reading.schema.unknownFacts.includes('appliedDirectives'))
      console.error(printable(`note: ${new URL(url).host} offers its applied directives, but did not give them.`));
    return reading;
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    const { code, title, quote, ownerAdvice, advice } = error.problem;
    throw new ProblemError(
      deadline.aborted
        ? {
            title: `${new URL(url).host} gave no schema in ${plural(seconds, 'second')}, so the request timed out.`,
            advice: 'Try again, or allow more with --timeout SECONDS.',
          }
        : {
            code,
            ownerAdvice,
            title: redact(
              title,
              secrets.filter(({ length }) => length > KNOWN_BY),
            ),
            quote: quote && redact(quote, secrets),
            advice,
          },
    );
  }
}

/** A server may quote what it was sent, and its quote may have been cut short. */
function redact(text: string, secrets: readonly string[]): string {
  let rest = text;
  for (const secret of secrets.flatMap((one) => [one, encodeURIComponent(one)])) {
    if (secret.length < SHORTEST_SECRET) continue;
    const start = secret.slice(0, KNOWN_BY);
    const withoutSecret = (after: string): string => {
      let length = 0;
      while (length < after.length && after[length] === secret[start.length + length]) length += 1;
      return after.slice(length);
    };
    rest = rest
      .split(start)
      .map((piece, index) => (index === 0 ? piece : withoutSecret(piece)))
      .join('…');
  }
  return rest;
}

function readHeader(text: string): Header[] {
  // What stands in place of a name may be a token.
  if (/^\s*[\w-]+ +[^\s:]/.test(text)) throw new ArgumentError('Write a header as "Name: value".');
  const headers = parseHeaders(text);
  if (headers.length === 0 || headers.some(([, value]) => /^(?:bearer|basic)?$/i.test(value)))
    throw new ArgumentError(
      'A header has no value. Put all of "Name: value" in quotes, and check that its variable is set.',
    );
  return headers;
}

function readTimeout(text: string = String(DEFAULT_TIMEOUT_SECONDS)): number {
  const seconds = Number(text);
  if (seconds > 0 && seconds <= LONGEST_TIMEOUT_SECONDS) return seconds;
  throw new ArgumentError(`--timeout takes seconds, up to ${LONGEST_TIMEOUT_SECONDS}.`);
}
