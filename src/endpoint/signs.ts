/** What a refusal is a sign of. Servers share no codes, so most of this goes by their words. */

import { ALL_FEATURES, refusedFeatures, type Feature } from './features';
import { isSuccess, type Refusal } from './reply';

const LIMIT =
  /\bdepth\b|too deep|\bnest(?:ed|ing)\b|complex|\bcost\b|too (?:large|long|big)|too many (?:fields|nodes|tokens)|token limit|MAX_DEPTH/i;
const RATE_LIMIT = /rate.?limit|too many requests|throttl/i;
const SIGN_IN =
  /unauthori[sz]ed|unauthenticated|authenticat|authori[sz]|forbidden|access.denied|permission|credential|\blog(?:ged)?.?in\b|\bsign.?in\b|\bjwt\b|api.?key|(?:invalid|expired|missing|access).token|token.(?:has.|is.)?(?:invalid|expired|missing)/i;
const TURNED_OFF =
  /disabled|disallowed|not (?:allowed|enabled|permitted|available|supported)|turned off|forbidden|blocked|denied|restricted|prohibited/i;
const HIDDEN_FIELD = /(?:["'`]|[Ff]ield:? )(?:Query\.)?(?:__schema|queryType|types)(?![\w/.])/;

export function isIntrospectionOff(refusal: Refusal): boolean {
  if (refusal.errors.some(({ code }) => /^(?:introspection_?disabled|HC0046)$/i.test(code ?? ''))) return true;
  if (hitsLimit(refusal)) return false;
  if (complaints(refusal).some((text) => /\bintrospection\b/i.test(text) && TURNED_OFF.test(text))) return true;
  const hidesField = (text: string): boolean =>
    HIDDEN_FIELD.test(text) && refusedFeatures(text, ALL_FEATURES).length === 0 && !SIGN_IN.test(text);
  if (complaints(refusal).some(hidesField)) return true;
  return refusal.hasNullSchema && offenders(refusal, ALL_FEATURES).length === 0 && !wantsSignIn(refusal);
}

export function offenders(refusal: Refusal, asked: readonly Feature[]): Feature[] {
  return [...new Set(complaints(refusal).flatMap((text) => refusedFeatures(text, asked)))];
}

export function hitsLimit(refusal: Refusal): boolean {
  return [413, 414, 431].includes(refusal.status) || (says(refusal, LIMIT) && !isRateLimited(refusal));
}

/** The depth limit that a refusal states: the smallest of its numbers that could be one. */
export function statedDepthLimit(refusal: Refusal, depth: number): number | undefined {
  const aboutDepth = complaints(refusal).filter((text) => /depth|deep|nest/i.test(text));
  const numbers = aboutDepth.flatMap((text) => text.match(/\b\d+\b/g) ?? []).map(Number);
  const plausible = numbers.filter((number) => number >= 5 && number < depth);
  return plausible.length === 0 ? undefined : plausible.reduce((a, b) => Math.min(a, b));
}

export function isRateLimited(refusal: Refusal): boolean {
  return refusal.status === 429 || says(refusal, RATE_LIMIT);
}

export function wantsSignIn(refusal: Refusal): boolean {
  return refusal.status === 401 || refusal.status === 403 || says(refusal, SIGN_IN);
}

export function isBrokenResult(refusal: Refusal): boolean {
  return isSuccess(refusal) && !refusal.isJson && /^[[{]/.test(refusal.text);
}

export function says(refusal: Refusal, pattern: RegExp): boolean {
  return (
    complaints(refusal).some((text) => pattern.test(text)) ||
    refusal.errors.some(({ code }) => pattern.test(code ?? ''))
  );
}

/** Each message, less what names innocent fields: suggestions, positions and echoes of the query. */
function complaints(refusal: Refusal): string[] {
  // The start of a result that was cut off is full of the names of fields.
  if (isBrokenResult(refusal)) return [];
  const { errors, text, isJson } = refusal;
  const messages = errors.length > 0 || isJson ? errors.map(({ message }) => message) : text.split('\n');
  return messages.map((message) =>
    message
      .slice(0, 2000)
      .replace(/(?:Did you mean|query IntrospectionQuery ?\{|\(line \d+, column \d+\)|\blocations\W*(?:=|\[)).*/s, '')
      .replace(/\s+/g, ' '),
  );
}
