/** Why a server refused. Servers share no codes, so most of this goes by their words. */

import { isSuccess, type Refusal } from './reply';

const LIMIT =
  /\bdepth\b|too deep|\bnest(?:ed|ing)\b|complex|\bcost\b|too (?:large|long|big)|too many (?:fields|nodes|tokens)|token limit|MAX_DEPTH/i;
const RATE_LIMIT = /rate.?limit|too many requests|throttl/i;
export const SIGN_IN =
  /unauthori[sz]ed|unauthenticated|authenticat|authori[sz]|forbidden|access.denied|permission|credential|\blog(?:ged)?.?in\b|\bsign.?in\b|\bjwt\b|api.?key|(?:invalid|expired|missing|access).token|token.(?:has.|is.)?(?:invalid|expired|missing)/i;

export function exceedsLimit(refusal: Refusal): boolean {
  return [413, 414, 431].includes(refusal.status) || (mentions(refusal, LIMIT) && !isRateLimited(refusal));
}

export function isRateLimited(refusal: Refusal): boolean {
  return refusal.status === 429 || mentions(refusal, RATE_LIMIT);
}

export function needsAuthentication(refusal: Refusal): boolean {
  return refusal.status === 401 || refusal.status === 403 || mentions(refusal, SIGN_IN);
}

export function isBrokenResult(refusal: Refusal): boolean {
  return isSuccess(refusal) && !refusal.isJson && /^[[{]/.test(refusal.text);
}

export function mentions(refusal: Refusal, pattern: RegExp): boolean {
  return (
    refusalMessages(refusal).some((text) => pattern.test(text)) ||
    refusal.errors.some(({ code }) => pattern.test(code ?? ''))
  );
}

/** Each message, less what names innocent fields: suggestions, positions and echoes of the query. */
export function refusalMessages(refusal: Refusal): string[] {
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
