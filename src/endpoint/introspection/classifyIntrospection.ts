import { refusalMessages } from '../http/refusalText';
import { shows } from '../http/causes';

/** What a refusal says about the introspection query. */

import { exceedsLimit, needsAuthentication } from '../http/classifyRefusal';
import type { Refusal } from '../http/reply';
import { ALL_FEATURES, refusedFeatures, type Feature } from './query/features';

const HIDDEN_FIELD = /(?:["'`]|[Ff]ield:? )(?:Query\.)?(?:__schema|queryType|types)(?![\w/.])/;

export function isIntrospectionOff(refusal: Refusal): boolean {
  if (exceedsLimit(refusal)) return false;
  if (shows(refusal, 'introspectionOff')) return true;
  const hidesField = (text: string): boolean =>
    HIDDEN_FIELD.test(text) && refusedFeatures(text, ALL_FEATURES).length === 0;
  const isUnknownField =
    !refusal.errors.some(({ hasPath }) => hasPath) && !needsAuthentication(refusal) && !shows(refusal, 'crash');
  if (isUnknownField && refusalMessages(refusal).some(hidesField)) return true;
  // Beside any other error, a null schema means that the server crashed.
  return refusal.hasNullSchema && refusal.errors.length === 0 && !needsAuthentication(refusal);
}

export function refusedByName(refusal: Refusal, asked: readonly Feature[]): Feature[] {
  return [...new Set(refusalMessages(refusal).flatMap((text) => refusedFeatures(text, asked)))];
}

/** The depth limit that a refusal states: the smallest of its numbers that could be one. */
export function statedDepthLimit(refusal: Refusal, depth: number): number | undefined {
  const aboutDepth = refusalMessages(refusal).filter((text) => /depth|deep|nest/i.test(text));
  const numbers = aboutDepth.flatMap((text) => text.match(/\b\d+\b/g) ?? []).map(Number);
  const plausible = numbers.filter((number) => number >= 5 && number < depth);
  return plausible.length === 0 ? undefined : plausible.reduce((a, b) => Math.min(a, b));
}

export function runsOnlyListedOperations(refusal: Refusal): boolean {
  return shows(refusal, 'allowList');
}

/** Whether a smaller query would be refused just the same. */
export function isNotAboutQuery(refusal: Refusal): boolean {
  return runsOnlyListedOperations(refusal) || shows(refusal, 'csrf') || shows(refusal, 'request');
}

export function hasCrashed(refusal: Refusal): boolean {
  return (
    refusal.errors.length > 0 &&
    (refusal.hasNullSchema || refusal.errors.some(({ hasPath }) => hasPath) || shows(refusal, 'crash')) &&
    !needsAuthentication(refusal)
  );
}

/** Whether the server turned the query down for what it asks. Anything else may be a passing fault. */
export function rejectsQuery(refusal: Refusal): boolean {
  return refusal.status === 400 || refusal.status === 422 || exceedsLimit(refusal);
}
