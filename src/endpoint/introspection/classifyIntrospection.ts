/** What a refusal says about the introspection query. */

import { exceedsLimit, mentions, needsAuthentication, refusalMessages, SIGN_IN } from '../http/classifyRefusal';
import type { Refusal } from '../http/reply';
import { ALL_FEATURES, refusedFeatures, type Feature } from './query/features';

const TURNED_OFF =
  /disabled|disallowed|not (?:allowed|enabled|permitted|available|supported)|turned off|forbidden|blocked|denied|restricted|prohibited/i;

const HIDDEN_FIELD = /(?:["'`]|[Ff]ield:? )(?:Query\.)?(?:__schema|queryType|types)(?![\w/.])/;

const CRASH =
  /non-null|exception|internal|panic|undefined (?:method|index)|cannot read|nil pointer|null ?pointer|timed? ?out/i;
const ALLOW_LIST =
  /persisted.?(?:quer|operation|document)|query is not allowed|(?:allow|white|safe).?list|trusted document|(?:un|not )registered|(?:query|operation|document) (?:id|hash)|arbitrary (?:quer|operation)|only (?:known|registered|approved|stored|pre-?\w+)/i;
const ABOUT_REQUEST =
  /\bheaders?\b|\b[cx]srf\b|\b(?:tenant|store|shop|channel|workspace)\b|maintenance|quota|captcha|subscription (?:has )?expired|api.?version/i;

export function isIntrospectionOff(refusal: Refusal): boolean {
  if (refusal.errors.some(({ code }) => /^(?:introspection_?disabled|HC0046)$/i.test(code ?? ''))) return true;
  if (exceedsLimit(refusal)) return false;
  if (
    refusalMessages(refusal).some(
      (text) =>
        /\bintrospection\b/i.test(text) &&
        TURNED_OFF.test(text) &&
        !/null ?pointer|(?:error|failed) (?:during|in|while)/i.test(text),
    )
  )
    return true;
  const hidesField = (text: string): boolean =>
    HIDDEN_FIELD.test(text) &&
    refusedFeatures(text, ALL_FEATURES).length === 0 &&
    !SIGN_IN.test(text) &&
    !CRASH.test(text);
  if (refusalMessages(refusal).some(hidesField)) return true;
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
  return mentions(refusal, ALLOW_LIST);
}

/** Whether a smaller query would be refused just the same. */
export function isNotAboutQuery(refusal: Refusal): boolean {
  return runsOnlyListedOperations(refusal) || mentions(refusal, ABOUT_REQUEST);
}

export function hasCrashed(refusal: Refusal): boolean {
  return (
    refusal.errors.length > 0 && (refusal.hasNullSchema || mentions(refusal, CRASH)) && !needsAuthentication(refusal)
  );
}

/** Whether the server turned the query down for what it asks. Anything else may be a passing fault. */
export function rejectsQuery(refusal: Refusal): boolean {
  return refusal.status === 400 || refusal.status === 422 || exceedsLimit(refusal);
}
