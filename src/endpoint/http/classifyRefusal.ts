import { shows } from './causes';
import type { Refusal } from './reply';

export function exceedsLimit(refusal: Refusal): boolean {
  return shows(refusal, 'sizeLimit') && !isRateLimited(refusal);
}

export function isRateLimited(refusal: Refusal): boolean {
  return shows(refusal, 'rateLimit');
}

export function needsAuthentication(refusal: Refusal): boolean {
  return shows(refusal, 'signIn');
}
