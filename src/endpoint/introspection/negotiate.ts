import { mentions } from '../http/refusalText';
import { MAX_NESTING } from '../../common/errors/limits';
import { exceedsLimit, isRateLimited, needsAuthentication } from '../http/classifyRefusal';
import { isSuccess, type Failure, type Refusal, type Reply, type SchemaReply } from '../http/reply';
import {
  isIntrospectionOff,
  isNotAboutQuery,
  refusedByName,
  rejectsQuery,
  runsOnlyListedOperations,
} from './classifyIntrospection';
import type { IntrospectionOptions } from './introspectionOptions';
import { ALL_FEATURES, upTo } from './query/features';
import { SPELLINGS } from './query/introspectionQuery';
import { dropByGuess, dropRefusedFeatures } from './query/narrowQuery';

const MAX_REQUESTS = 8;

/** 14 is the most that graphql-java takes. The last is enough for any type within our own limit. */
const DEEPER_LEVELS = [14, 40, 2 * MAX_NESTING + 2];

export interface Attempt {
  readonly options: IntrospectionOptions;
  /** Counted from one. */
  readonly number: number;
  /** The failure to report if this attempt, which tries another method or URL, meets no GraphQL server either. */
  readonly earlierFailure?: Failure;
  /** The server has answered this query before, so only a refusal that names a part of it is a reason to ask for less. */
  readonly isProven?: boolean;
  /** What was given up after a failure that may have been a passing one. It is asked again once a schema is in hand. */
  readonly doubted?: IntrospectionOptions;
  /** This attempt asks for what was doubted, or for a part of it. */
  readonly isSecondChance?: boolean;
  /** What is worth trying again once a schema is in hand. */
  readonly retries?: { readonly spelling?: boolean; readonly editions?: boolean };
  /** Present once a schema is in hand: wider options to try if this one fails. */
  readonly alternatives?: readonly IntrospectionOptions[];
}

export type Decision =
  | { readonly kind: 'ask'; readonly attempt: Attempt }
  /** Take the latest schema received. */
  | { readonly kind: 'accept' }
  | { readonly kind: 'fail'; readonly failure: Failure };

/** Decides what follows a reply. It is pure: `introspect` does the asking. */
export function negotiate(endpoint: string, last: Attempt, reply: Reply): Decision {
  const number = last.number + 1;
  if (reply.kind === 'schema' && last.doubted !== undefined && number <= MAX_REQUESTS + 1) {
    const options = { ...last.options, query: last.doubted.query };
    const alternatives = widerOptions(last, reply);
    return { kind: 'ask', attempt: { options, number, alternatives, isSecondChance: true } };
  }
  if (last.isSecondChance && reply.kind === 'refusal' && number <= MAX_REQUESTS) {
    const next = recover(endpoint, last, reply);
    if (next !== undefined && next.doubted === undefined) return { kind: 'ask', attempt: { ...last, ...next, number } };
  }
  if (reply.kind === 'schema' || last.alternatives !== undefined) {
    const [options, ...alternatives] = reply.kind === 'schema' ? widerOptions(last, reply) : (last.alternatives ?? []);
    if (options === undefined || number > MAX_REQUESTS) return { kind: 'accept' };
    return { kind: 'ask', attempt: { options, number, alternatives, retries: remainingRetries(last, options) } };
  }
  const next = number > MAX_REQUESTS ? undefined : recover(endpoint, last, reply);
  if (next !== undefined)
    return {
      kind: 'ask',
      attempt: { ...last, earlierFailure: undefined, ...next, doubted: last.doubted ?? next.doubted, number },
    };
  return { kind: 'fail', failure: moreInformative(last.earlierFailure, reply) };
}

type Next = Omit<Attempt, 'number'>;

function recover(
  endpoint: string,
  { options, number, retries, earlierFailure, isProven }: Attempt,
  failure: Failure,
): Next | undefined {
  if (options.isSubgraphOnly) return undefined;
  const doubted = failure.kind === 'refusal' && !rejectsQuery(failure) ? options : undefined;
  if (failure.kind === 'refusal' && (options.query.appliedOn || options.query.asksService) && mayRefuseQuery(failure)) {
    if (isProven && !mentions(failure, /appliedDirectives|_service/)) return undefined;
    return { options: { ...options, query: { ...options.query, appliedOn: undefined, asksService: undefined } } };
  }
  // Shopify's endpoint is named graphql.json, so a file's name is only a hint.
  if (options.method === 'FILE')
    return failure.kind === 'silent' ? undefined : { options: { ...options, method: 'POST' } };
  const overGet: Next | undefined =
    options.method === 'POST' ? { options: { ...options, method: 'GET' }, earlierFailure: failure } : undefined;
  // A GET needs no preflight, which file hosts and some servers refuse.
  if (failure.kind !== 'refusal') return failure.kind === 'blocked' ? overGet : undefined;

  if (
    isIntrospectionOff(failure) ||
    isRateLimited(failure) ||
    runsOnlyListedOperations(failure) ||
    failure.status === 401
  )
    return undefined;
  if (failure.status === 406 && !options.acceptsAnything)
    return { options: { ...options, acceptsAnything: true }, earlierFailure };
  if (mentions(failure, /apollo-require-preflight/) && !options.forcesPreflight)
    return { options: { ...options, forcesPreflight: true } };
  if (
    failure.redirectedTo !== undefined &&
    options.method === 'POST' &&
    refusedByName(failure, options.query.features).length === 0
  ) {
    const isSameOrigin = new URL(failure.redirectedTo).origin === new URL(endpoint).origin;
    if (options.url === undefined && isSameOrigin)
      return { options: { ...options, url: failure.redirectedTo }, earlierFailure: failure };
    if (!exceedsLimit(failure)) return undefined;
  }

  // A crash, whatever it names, says nothing of what a server that has answered this query supports.
  if (isProven && (failure.status >= 500 || failure.errors.some(({ hasPath }) => hasPath))) return undefined;
  const requestsLeft = MAX_REQUESTS - number;
  const named = dropRefusedFeatures(options.query, failure, requestsLeft);
  if (named !== undefined) {
    const spelling =
      retries?.spelling ||
      (refusedByName(failure, options.query.features).includes('specifiedBy') &&
        !named.features.includes('specifiedBy'));
    return {
      options: { ...options, query: named, isAtDepthLimit: options.isAtDepthLimit || exceedsLimit(failure) },
      retries: { ...retries, spelling },
    };
  }
  if (refusesMethod(failure)) return options.url === undefined ? overGet : undefined;
  if (isProven || !mayRefuseQuery(failure) || (earlierFailure !== undefined && failure.errors.length === 0))
    return undefined;
  const guess = dropByGuess(options.query, failure, requestsLeft);
  return (
    guess && {
      options: { ...options, query: guess },
      doubted,
      retries: { ...retries, editions: guess.levels < options.query.levels },
    }
  );
}

function refusesMethod(refusal: Refusal): boolean {
  if ([404, 405, 415, 501].includes(refusal.status)) return true;
  return (
    (refusal.status === 403 && refusal.errors.length === 0) ||
    mentions(refusal, /\bonly\b.*\bGET\b|\bGET\b.*\bonly\b|\bPOST\b.*\bnot (?:allowed|supported)/)
  );
}

/** Whether a refusal that names nothing may still be about the query. */
function mayRefuseQuery(refusal: Refusal): boolean {
  if (needsAuthentication(refusal) || isNotAboutQuery(refusal)) return false;
  if (refusal.status === 400 || refusal.status === 422) return true;
  return refusal.errors.length > 0 && (isSuccess(refusal) || refusal.status === 500);
}

/** Options that may give more than those that just worked, the widest first. */
function widerOptions({ options, retries }: Attempt, reply: SchemaReply): IntrospectionOptions[] {
  const { query } = options;
  if (options.method === 'FILE') return [];
  // Going shallower was what helped, so the editions may have been given up for nothing.
  if (retries?.editions)
    return [2026, 2025, 2021].map((edition) => ({ ...options, query: { ...query, features: upTo(edition) } }));
  const levels = DEEPER_LEVELS.find((deeper) => deeper > query.levels);
  const deeper =
    reply.isCutOff && !options.isAtDepthLimit && levels !== undefined
      ? [{ ...options, query: { ...query, levels } }]
      : [];
  const features = ALL_FEATURES.filter((feature) => feature === 'specifiedBy' || query.features.includes(feature));
  const spellings = retries?.spelling && reply.hasCustomScalars ? SPELLINGS.slice(1) : [];
  return [...deeper, ...spellings.map((spelling) => ({ ...options, query: { ...query, features, spelling } }))];
}

function remainingRetries({ retries }: Attempt, next: IntrospectionOptions): Attempt['retries'] {
  return { spelling: retries?.spelling && !next.query.features.includes('specifiedBy') };
}

function moreInformative(earlier: Failure | undefined, latest: Failure): Failure {
  if (earlier === undefined || latest.kind !== 'refusal') return earlier ?? latest;
  if (isIntrospectionOff(latest) || latest.status === 401) return latest;
  // A server that answers GET while the browser blocks POST lacks the CORS headers for a preflight.
  if (earlier.kind !== 'refusal') return latest.status === 404 || latest.status >= 500 ? latest : earlier;
  return earlier.status === 405 && earlier.redirectedTo === undefined && latest.status !== 405 ? latest : earlier;
}
