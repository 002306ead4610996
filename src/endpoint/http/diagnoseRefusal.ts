import { refusalWording, refusalMessages } from './refusalText';
import { shows } from './causes';
import type { Problem } from '../../common/errors/problem';
import { listInWords } from '../../common/text/wording';
import { quoteErrors } from '../../read/files/serverErrors';
import { isRateLimited, needsAuthentication } from './classifyRefusal';
import { headersPlace, isDroppedByBrowser, type Credentials, type Header } from './headers';
import { isSuccess, type Refusal, isBrokenResult } from './reply';

const FAULTED =
  /\b(?:missing|invalid|unknown|unsupported|no such|bad) [\w-]+|[\w-]+(?: id)? (?:is )?(?:required|missing|invalid|not found|header)\b/gi;

/** Explains a response that is not the one a GraphQL server gives. */
export function diagnoseRefusal(refusal: Refusal, credentials: Credentials): Problem {
  const explained = explain(refusal, credentials);
  const advice = [explained.advice, droppedWarning(credentials)].filter(Boolean).join(' ');
  const problem = { ...explained, advice, quote: quoteRefusal(refusal), retryAfter: refusal.retryAfter };
  if (refusal.redirectedTo === undefined) return problem;
  const target = refusal.redirectedTo.replace(/[?#].*/s, '');
  return {
    ...problem,
    title: `This address redirects to ${target}. ${problem.title}`,
    advice: `A redirect can turn a POST into a GET, so load the final address itself. ${problem.advice}`,
    alternative: refusal.pageTitle === undefined ? target : undefined,
  };
}

function explain(refusal: Refusal, credentials: Credentials): Problem {
  const status = statusOf(refusal);
  const place = headersPlace(credentials);
  if (credentials.isFromExtension && shows(refusal, 'origin')) {
    return {
      title: `The server refuses requests whose Origin is the extension’s (${status}).`,
      advice:
        'Schemascope does not forge that header. Allow the extension’s origin on the server, serve Schemascope from it, or use curl.',
      remedy: 'curl',
    };
  }
  if (isRateLimited(refusal)) {
    return {
      title: `The server’s rate limit was reached: too many requests (${status}).`,
      advice: retryAdvice(refusal),
    };
  }
  if (refusal.status >= 500) {
    return {
      title: `The server failed (${status}).`,
      ownerAdvice: 'The fault is on its side, so check its logs.',
      advice: retryAdvice(refusal),
    };
  }
  if (shows(refusal, 'csrf')) {
    return {
      title: `The server’s CSRF protection refused the request (${status}).`,
      advice:
        credentials.missingCookie === undefined
          ? `Add its CSRF token ${credentials.isFromCommand ? `and cookie ${place}` : `${place} and switch on “Send cookies”`}, or exempt the GraphQL route from the check in development.`
          : signInAdvice(credentials),
      remedy: 'headers',
    };
  }
  const suspect = suspectHeader(refusal, credentials);
  if (suspect !== undefined && refusal.status !== 401 && refusal.status !== 403) {
    return {
      title: `The server refused the request (${status}). The likely cause is your header ${suspect}.`,
      advice: `Correct or remove it ${place}.`,
      remedy: 'headers',
    };
  }
  if (needsAuthentication(refusal)) {
    const title =
      refusal.status === 403
        ? `The server forbids this request (${status}).`
        : `The server wants you to sign in (${status}).`;
    const origin =
      credentials.isFromExtension && refusal.status === 403
        ? ' A server that checks the Origin header may also be refusing the extension’s, which Schemascope does not forge.'
        : '';
    return { title, advice: signInAdvice(credentials) + origin, remedy: 'headers' };
  }
  if ((refusal.status === 404 || refusal.status === 410) && !refusal.hasGraphQLErrors) {
    return {
      title: `Nothing was found at this address (${status}).`,
      ownerAdvice: `Check the path${credentials.isSameOrigin ? ' in this page’s “endpoint” option' : ''}. Endpoints often end in /graphql, /api/graphql or /v1/graphql.`,
    };
  }
  if (refusal.pageTitle !== undefined) {
    return {
      title: `This address gives a web page (HTML), not a GraphQL API (${status}).`,
      ownerAdvice:
        'If it is a playground, use the endpoint that it calls. If it shows a file, use the raw file’s address.',
      advice: `If it is a sign-in page, add credentials ${place}.`,
    };
  }
  if (refusal.errors.length > 0) {
    return {
      title: `The server answered with an error (${status}).`,
      advice: `Its own words are above. If they ask for a header, add that ${place}.`,
      remedy: 'headers',
    };
  }
  if (!isSuccess(refusal)) {
    return {
      title: `The server refused the request (${status}).`,
      advice: 'Check that this is a GraphQL endpoint, and whether it needs headers.',
      remedy: 'headers',
    };
  }
  if (isBrokenResult(refusal)) {
    return {
      title: `The response is cut off, or is not valid JSON (${status}).`,
      advice: 'Try again. If it repeats, a proxy may be limiting the size of responses.',
    };
  }
  return {
    title:
      refusal.text === ''
        ? `The response is empty (${status}).`
        : `The response is not the GraphQL result that was asked for (${status}).`,
    ownerAdvice: 'Check that this is the address of a GraphQL endpoint or of a schema file.',
  };
}

function signInAdvice(credentials: Credentials): string {
  const { headers, isSameOrigin, isFromCommand, missingCookie } = credentials;
  const place = headersPlace(credentials);
  if (missingCookie !== undefined)
    return `The CSRF cookie ${missingCookie} is not set. Sign in to this site, and try again.`;
  if (isSameOrigin) return 'Sign in to this site and try again, or add a token under Headers.';
  const sent = headers.map(([name]) => name).filter((name) => isFromCommand || !isDroppedByBrowser(name));
  return sent.length > 0
    ? `Check ${listInWords(sent)} ${place}: a token may have expired, or may lack the rights.`
    : `Add a header such as “Authorization: Bearer …” ${place}${isFromCommand ? '' : ', or switch on “Send cookies”'}.`;
}

export function droppedWarning({ headers, isFromCommand }: Credentials): string | undefined {
  const dropped = headers.map(([name]) => name).filter(isDroppedByBrowser);
  return dropped.length === 0 || isFromCommand
    ? undefined
    : `Browsers drop these headers of yours: ${dropped.join(', ')}.`;
}

/** One that the server names, or one that replaces a header that the request depends on. */
function suspectHeader(refusal: Refusal, { headers }: Credentials): string | undefined {
  const wordsIn = (texts: readonly string[]): Set<string> =>
    new Set(
      texts
        .join(' ')
        .toLowerCase()
        .match(/[\w-]+/g),
    );
  const words = wordsIn(refusalWording(refusal));
  // No GraphQL name has a hyphen, so a header with one counts in quotes too.
  const quoted = wordsIn(refusalMessages(refusal));
  // "Unknown tenant" is about X-Tenant-Id.
  const faulted = wordsIn(refusalWording(refusal).flatMap((text) => text.match(FAULTED) ?? []));
  const isAboutHeader = words.has('header');
  const isSuspect = ([name, value]: Header): boolean => {
    const key = name.toLowerCase();
    if (key === 'content-type') return !/^application\/json\b/i.test(value) && refusal.status !== 404;
    if (key === 'accept') return refusal.status === 406 || (refusal.pageTitle !== undefined && !/json/.test(value));
    return (
      key === 'content-encoding' ||
      (key.includes('-') || isAboutHeader ? quoted : words).has(key) ||
      faulted.has(key.replace(/^x-|-id$/g, ''))
    );
  };
  return headers.find((header) => !isDroppedByBrowser(header[0]) && isSuspect(header))?.[0];
}

function retryAdvice({ retryAfter }: Refusal): string {
  if (retryAfter === undefined) return 'Wait a little, and try again.';
  return /^\d+$/.test(retryAfter)
    ? `Try again in ${retryAfter} seconds (Retry-After).`
    : `Try again after ${retryAfter} (Retry-After).`;
}

export function statusOf({ status, statusText, isStatusUnknown }: Refusal): string {
  return isStatusUnknown ? 'status not pasted' : `HTTP ${status} ${statusText}`.trim();
}

export function quoteRefusal({ errors, pageTitle, text }: Refusal): string | undefined {
  return quoteErrors(errors) ?? (pageTitle || text || undefined);
}
