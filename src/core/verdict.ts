import { ProblemError } from '../common/errors/problem';
import { formatNumber } from '../common/text/wording';
import { describeNote, isGap, type Reading } from '../schema/note';
import type { Doubt, GateOptions, Verdict } from './types';

const MOST_DETAILS = 20;

/** A doubt outweighs a failure, since what is missing may be the cause of that too. */
export function verdictOf(doubts: readonly Doubt[], hasFailed: boolean): Verdict {
  return doubts.length > 0 ? 'unknown' : hasFailed ? 'fail' : 'pass';
}

export function doubt(code: Doubt['code'], message: string, details: readonly string[] = []): Doubt {
  const rest = details.length - MOST_DETAILS;
  return {
    code,
    message,
    details: rest > 1 ? [...details.slice(0, MOST_DETAILS), `and ${formatNumber(rest)} more`] : details,
  };
}

/** `subject` names the schema, at the start of a sentence. */
export function doubtsAbout({ notes }: Reading, subject: string, { allowIncomplete }: GateOptions): Doubt[] {
  const gaps = allowIncomplete ? [] : notes.filter(isGap);
  return gaps.length === 0 ? [] : [doubt('INCOMPLETE_SCHEMA', `${subject} is incomplete.`, gaps.map(describeNote))];
}

/** For output that has no verdict to carry a doubt, such as SDL or a site. */
export function requireComplete(reading: Reading, options: GateOptions): void {
  const [first] = doubtsAbout(reading, 'The schema', options);
  if (first !== undefined) throw errorOf(first);
}

export function errorOf({ code, message, details }: Doubt): ProblemError {
  return new ProblemError({ code, title: message, quote: details.map((line) => `  ${line}`).join('\n') || undefined });
}

/** One of a few words that an option takes. */
export function oneOf<T extends string>(option: string, given: unknown, values: readonly T[]): T {
  const value = values.find((one) => one === given);
  if (value !== undefined) return value;
  throw new ProblemError({ code: 'INVALID_ARGUMENT', title: `${option} takes one of: ${values.join(', ')}.` });
}
