import { messageOf, ProblemError } from '../../common/errors/problem';

/** A wrong argument or option. */
export class UsageError extends TypeError {}

export interface Outcome {
  readonly text: string;
  readonly hasFailed?: boolean;
}

/** Text from a schema or a file must not drive the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '\uFFFD');
}

/** An error as it goes to standard error. */
export function describeError(error: unknown): string {
  const { title, quote, advice } =
    error instanceof ProblemError ? error.problem : { title: messageOf(error), quote: '', advice: '' };
  return printable([`schemascope: ${title}`, quote, advice].filter(Boolean).join('\n'));
}
