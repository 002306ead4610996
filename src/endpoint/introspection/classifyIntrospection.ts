/** What a refusal says about the introspection query. */

import { exceedsLimit, needsAuthentication, refusalMessages, SIGN_IN } from '../http/classifyRefusal';
import type { Refusal } from '../http/reply';
import { ALL_FEATURES, refusedFeatures, type Feature } from './features';

const TURNED_OFF =
  /disabled|disallowed|not (?:allowed|enabled|permitted|available|supported)|turned off|forbidden|blocked|denied|restricted|prohibited/i;

const HIDDEN_FIELD = /(?:["'`]|[Ff]ield:? )(?:Query\.)?(?:__schema|queryType|types)(?![\w/.])/;

export function isIntrospectionOff(refusal: Refusal): boolean {
  if (refusal.errors.some(({ code }) => /^(?:introspection_?disabled|HC0046)$/i.test(code ?? ''))) return true;
  if (exceedsLimit(refusal)) return false;
  if (refusalMessages(refusal).some((text) => /\bintrospection\b/i.test(text) && TURNED_OFF.test(text))) return true;
  const hidesField = (text: string): boolean =>
    HIDDEN_FIELD.test(text) && refusedFeatures(text, ALL_FEATURES).length === 0 && !SIGN_IN.test(text);
  if (refusalMessages(refusal).some(hidesField)) return true;
  return refusal.hasNullSchema && refusedByName(refusal, ALL_FEATURES).length === 0 && !needsAuthentication(refusal);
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
