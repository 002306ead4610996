import { MAX_NESTING } from '../../common/limits';
import { exceedsLimit, isRateLimited, mentions, needsAuthentication } from '../http/classifyRefusal';
import { isSuccess, type Failure, type Refusal, type Reply, type SchemaReply } from '../http/reply';
import { isIntrospectionOff, isNotAboutQuery, refusedByName, runsOnlyListedOperations } from './classifyIntrospection';
import { ALL_FEATURES, upTo } from './features';
import { SPELLINGS } from './introspectionQuery';
import { dropByGuess, dropRefusedFeatures } from './narrowQuery';
import type { Plan } from './plan';

const MAX_REQUESTS = 8;

/** 14 is the most that graphql-java takes. The last is enough for any type within our own limit. */
const DEEPER_LEVELS = [14, 40, 2 * MAX_NESTING + 2];

export interface Attempt {
  readonly plan: Plan;
  /** Counted from one. */
  readonly number: number;
  /** The failure to report if this attempt, which tries another method or URL, meets no GraphQL server either. */
  readonly earlierFailure?: Failure;
  /** What is worth trying again once a schema is in hand. */
  readonly retries?: { readonly spelling?: boolean; readonly editions?: boolean };
  /** Present once a schema is in hand: richer plans to try if this one fails. */
  readonly alternatives?: readonly Plan[];
}

export type Decision =
  | { readonly kind: 'ask'; readonly attempt: Attempt }
  /** Take the latest schema received. */
  | { readonly kind: 'accept' }
  | { readonly kind: 'fail'; readonly failure: Failure };

/** Decides what follows a reply. It is pure: `introspect` does the asking. */
export function negotiate(endpoint: string, last: Attempt, reply: Reply): Decision {
  const number = last.number + 1;
  if (reply.kind === 'schema' || last.alternatives !== undefined) {
    const [plan, ...alternatives] = reply.kind === 'schema' ? richerPlans(last, reply) : (last.alternatives ?? []);
    if (plan === undefined || number > MAX_REQUESTS) return { kind: 'accept' };
    return { kind: 'ask', attempt: { plan, number, alternatives, retries: remainingRetries(last, plan) } };
  }
  const next = number > MAX_REQUESTS ? undefined : recover(endpoint, last, reply);
  if (next !== undefined) return { kind: 'ask', attempt: { retries: last.retries, ...next, number } };
  return { kind: 'fail', failure: moreInformative(last.earlierFailure, reply) };
}

type Next = Omit<Attempt, 'number'>;

function recover(
  endpoint: string,
  { plan, number, retries, earlierFailure }: Attempt,
  failure: Failure,
): Next | undefined {
  if (plan.isSubgraphOnly) return undefined;
  if (failure.kind === 'refusal' && (plan.query.appliedOn || plan.query.asksService) && mayRefuseQuery(failure))
    return { plan: { ...plan, query: { ...plan.query, appliedOn: undefined, asksService: undefined } } };
  // Shopify's endpoint is named graphql.json, so a file's name is only a hint.
  if (plan.method === 'FILE') return failure.kind === 'silent' ? undefined : { plan: { ...plan, method: 'POST' } };
  const overGet: Next | undefined =
    plan.method === 'POST' ? { plan: { ...plan, method: 'GET' }, earlierFailure: failure } : undefined;
  // A GET needs no preflight, which file hosts and some servers refuse.
  if (failure.kind !== 'refusal') return failure.kind === 'blocked' ? overGet : undefined;

  if (
    isIntrospectionOff(failure) ||
    isRateLimited(failure) ||
    runsOnlyListedOperations(failure) ||
    failure.status === 401
  )
    return undefined;
  if (failure.status === 406 && !plan.acceptsAnything)
    return { plan: { ...plan, acceptsAnything: true }, earlierFailure };
  if (mentions(failure, /apollo-require-preflight/) && !plan.forcesPreflight)
    return { plan: { ...plan, forcesPreflight: true } };
  if (
    failure.redirectedTo !== undefined &&
    plan.method === 'POST' &&
    refusedByName(failure, plan.query.features).length === 0
  ) {
    const isSameOrigin = new URL(failure.redirectedTo).origin === new URL(endpoint).origin;
    if (plan.url === undefined && isSameOrigin)
      return { plan: { ...plan, url: failure.redirectedTo }, earlierFailure: failure };
    if (!exceedsLimit(failure)) return undefined;
  }

  const requestsLeft = MAX_REQUESTS - number;
  const named = dropRefusedFeatures(plan.query, failure, requestsLeft);
  if (named !== undefined) {
    const spelling =
      retries?.spelling ||
      (refusedByName(failure, plan.query.features).includes('specifiedBy') && !named.features.includes('specifiedBy'));
    return {
      plan: { ...plan, query: named, isAtDepthLimit: plan.isAtDepthLimit || exceedsLimit(failure) },
      retries: { ...retries, spelling },
    };
  }
  if (refusesMethod(failure)) return plan.url === undefined ? overGet : undefined;
  if (!mayRefuseQuery(failure) || (earlierFailure !== undefined && failure.errors.length === 0)) return undefined;
  const guess = dropByGuess(plan.query, failure, requestsLeft);
  return (
    guess && { plan: { ...plan, query: guess }, retries: { ...retries, editions: guess.levels < plan.query.levels } }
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

/** Plans that may give more than the one that just worked, the richest first. */
function richerPlans({ plan, retries }: Attempt, reply: SchemaReply): Plan[] {
  const { query } = plan;
  if (plan.method === 'FILE') return [];
  // Going shallower was what helped, so the editions may have been given up for nothing.
  if (retries?.editions)
    return [2026, 2025, 2021].map((edition) => ({ ...plan, query: { ...query, features: upTo(edition) } }));
  const levels = DEEPER_LEVELS.find((deeper) => deeper > query.levels);
  const deeper =
    reply.isCutOff && !plan.isAtDepthLimit && levels !== undefined ? [{ ...plan, query: { ...query, levels } }] : [];
  const features = ALL_FEATURES.filter((feature) => feature === 'specifiedBy' || query.features.includes(feature));
  const spellings = retries?.spelling && reply.hasCustomScalars ? SPELLINGS.slice(1) : [];
  return [...deeper, ...spellings.map((spelling) => ({ ...plan, query: { ...query, features, spelling } }))];
}

function remainingRetries({ retries }: Attempt, next: Plan): Attempt['retries'] {
  return { spelling: retries?.spelling && !next.query.features.includes('specifiedBy') };
}

function moreInformative(earlier: Failure | undefined, latest: Failure): Failure {
  if (earlier === undefined || latest.kind !== 'refusal') return earlier ?? latest;
  if (isIntrospectionOff(latest) || latest.status === 401) return latest;
  // A server that answers GET while the browser blocks POST lacks the CORS headers for a preflight.
  if (earlier.kind !== 'refusal') return latest.status === 404 || latest.status >= 500 ? latest : earlier;
  return earlier.status === 405 && earlier.redirectedTo === undefined && latest.status !== 405 ? latest : earlier;
}
