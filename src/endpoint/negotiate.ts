import { MAX_NESTING } from '../read/limits';
import { ALL_FEATURES, upTo } from './features';
import { SPELLINGS } from './introspectionQuery';
import { withoutAGuess, withoutWhatIsNamed } from './narrowQuery';
import type { Plan } from './plan';
import { isSuccess, type Failure, type Refusal, type Reply, type SchemaReply } from './reply';
import { hitsLimit, isIntrospectionOff, isRateLimited, offenders, says, wantsSignIn } from './signs';

const MAX_REQUESTS = 8;

/** 14 is the most that graphql-java takes. The last is enough for any type within our own limit. */
const DEEPER_LEVELS = [14, 40, 2 * MAX_NESTING + 2];

export interface Attempt {
  readonly plan: Plan;
  /** Counted from one. */
  readonly number: number;
  /** The failure to report if this attempt, a try at another door, meets no GraphQL server either. */
  readonly earlierFailure?: Failure;
  /** What is worth trying again once a schema is in hand. */
  readonly doubts?: { readonly spelling?: boolean; readonly editions?: boolean };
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
    return { kind: 'ask', attempt: { plan, number, alternatives, doubts: remainingDoubts(last, plan) } };
  }
  const next = number > MAX_REQUESTS ? undefined : recover(endpoint, last, reply);
  if (next !== undefined) return { kind: 'ask', attempt: { doubts: last.doubts, ...next, number } };
  return { kind: 'fail', failure: moreTelling(last.earlierFailure, reply) };
}

type Next = Omit<Attempt, 'number'>;

function recover(
  endpoint: string,
  { plan, number, doubts, earlierFailure }: Attempt,
  failure: Failure,
): Next | undefined {
  // Shopify's endpoint is named graphql.json, so a file's name is only a hint.
  if (plan.method === 'FILE') return failure.kind === 'silent' ? undefined : { plan: { ...plan, method: 'POST' } };
  const overGet: Next | undefined =
    plan.method === 'POST' ? { plan: { ...plan, method: 'GET' }, earlierFailure: failure } : undefined;
  // A GET needs no preflight, which file hosts and some servers refuse.
  if (failure.kind !== 'refusal') return failure.kind === 'blocked' ? overGet : undefined;

  if (isIntrospectionOff(failure) || isRateLimited(failure) || failure.status === 401) return undefined;
  if (failure.status === 406 && !plan.acceptsAnything)
    return { plan: { ...plan, acceptsAnything: true }, earlierFailure };
  if (says(failure, /apollo-require-preflight/) && !plan.forcesPreflight)
    return { plan: { ...plan, forcesPreflight: true } };
  if (
    failure.redirectedTo !== undefined &&
    plan.method === 'POST' &&
    offenders(failure, plan.query.features).length === 0
  ) {
    const isSameOrigin = new URL(failure.redirectedTo).origin === new URL(endpoint).origin;
    if (plan.url === undefined && isSameOrigin)
      return { plan: { ...plan, url: failure.redirectedTo }, earlierFailure: failure };
    if (!hitsLimit(failure)) return undefined;
  }

  const requestsLeft = MAX_REQUESTS - number;
  const named = withoutWhatIsNamed(plan.query, failure, requestsLeft);
  if (named !== undefined) {
    const spelling =
      doubts?.spelling ||
      (offenders(failure, plan.query.features).includes('specifiedBy') && !named.features.includes('specifiedBy'));
    return {
      plan: { ...plan, query: named, isAtDepthLimit: plan.isAtDepthLimit || hitsLimit(failure) },
      doubts: { ...doubts, spelling },
    };
  }
  if (refusesMethod(failure)) return plan.url === undefined ? overGet : undefined;
  if (!mayRefuseQuery(failure) || (earlierFailure !== undefined && failure.errors.length === 0)) return undefined;
  const guess = withoutAGuess(plan.query, failure, requestsLeft);
  return (
    guess && { plan: { ...plan, query: guess }, doubts: { ...doubts, editions: guess.levels < plan.query.levels } }
  );
}

function refusesMethod(refusal: Refusal): boolean {
  if ([404, 405, 415, 501].includes(refusal.status)) return true;
  return (
    (refusal.status === 403 && refusal.errors.length === 0) ||
    says(refusal, /\bonly\b.*\bGET\b|\bGET\b.*\bonly\b|\bPOST\b.*\bnot (?:allowed|supported)/)
  );
}

/** Whether a refusal that names nothing may still be about the query. */
function mayRefuseQuery(refusal: Refusal): boolean {
  if (wantsSignIn(refusal)) return false;
  if (refusal.status === 400 || refusal.status === 422) return true;
  return refusal.errors.length > 0 && (isSuccess(refusal) || refusal.status === 500);
}

/** Plans that may give more than the one that just worked, the richest first. */
function richerPlans({ plan, doubts }: Attempt, reply: SchemaReply): Plan[] {
  const { query } = plan;
  if (plan.method === 'FILE') return [];
  // Going shallower was what helped, so the editions may have been given up for nothing.
  if (doubts?.editions)
    return [2026, 2025, 2021].map((edition) => ({ ...plan, query: { ...query, features: upTo(edition) } }));
  const levels = DEEPER_LEVELS.find((deeper) => deeper > query.levels);
  const deeper =
    reply.isCutOff && !plan.isAtDepthLimit && levels !== undefined ? [{ ...plan, query: { ...query, levels } }] : [];
  const features = ALL_FEATURES.filter((feature) => feature === 'specifiedBy' || query.features.includes(feature));
  const spellings = doubts?.spelling && reply.hasCustomScalars ? SPELLINGS.slice(1) : [];
  return [...deeper, ...spellings.map((spelling) => ({ ...plan, query: { ...query, features, spelling } }))];
}

function remainingDoubts({ doubts }: Attempt, next: Plan): Attempt['doubts'] {
  return { spelling: doubts?.spelling && !next.query.features.includes('specifiedBy') };
}

function moreTelling(earlier: Failure | undefined, latest: Failure): Failure {
  if (earlier === undefined || latest.kind !== 'refusal') return earlier ?? latest;
  if (isIntrospectionOff(latest) || latest.status === 401) return latest;
  // A server that answers GET while the browser blocks POST lacks the CORS headers for a preflight.
  if (earlier.kind !== 'refusal') return latest.status === 404 || latest.status >= 500 ? latest : earlier;
  return earlier.status === 405 && earlier.redirectedTo === undefined && latest.status !== 405 ? latest : earlier;
}
