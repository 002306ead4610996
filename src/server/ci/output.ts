import { messageOf, ProblemError } from '../../common/errors/problem';

/** A wrong argument or option. */
export class UsageError extends TypeError {}

export interface Outcome {
  readonly text: string;
  readonly hasFailed?: boolean;
}

const FORMATS = ['text', 'json', 'github', 'markdown'] as const;
export type Format = (typeof FORMATS)[number];

export interface ReportOptions {
  readonly format?: string;
  readonly json?: boolean;
  readonly exclude?: string[];
  readonly 'fail-on'?: string;
}

export function formatOf({ json, format = json ? 'json' : 'text' }: ReportOptions): Format {
  if (json && format !== 'json') throw new UsageError('--json and --format ask for different reports.');
  return oneOf('--format', format, FORMATS);
}

export function oneOf<T extends string>(option: string, given: string, values: readonly T[]): T {
  const value = values.find((one) => one === given);
  if (value === undefined) throw new UsageError(`${option} takes one of: ${values.join(', ')}.`);
  return value;
}

/** Text from a schema, a server or a file must not drive the terminal, nor pass for a command in a CI log. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '\uFFFD').replace(/^[^\S\n]*:(?=:)|##(?=\[)/gm, '$& ');
}

/** An error as it goes to standard error. */
export function describeError(error: unknown): string {
  const { title, quote, advice } =
    error instanceof ProblemError ? error.problem : { title: messageOf(error), quote: '', advice: '' };
  return printable([`schemascope: ${title}`, quote, advice].filter(Boolean).join('\n'));
}
