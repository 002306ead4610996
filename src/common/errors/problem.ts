import type { ErrorCode } from './codes';

/** A failure as the user is told of it. Plain data, so that it can leave a worker. */
export interface Problem {
  /** Set on all that the core refuses. */
  readonly code?: ErrorCode;
  /** The cause. */
  readonly title: string;
  /** The next step, if it is the same for every caller. Otherwise the caller words it, by the code. */
  readonly advice?: string;
  /** A next step that only those who run the server can take. */
  readonly ownerAdvice?: string;
  /** A server's own words, or the line of a file. Untrusted text. */
  readonly quote?: string;
  /** What the page can offer besides the advice. */
  readonly remedy?: 'curl' | 'headers' | 'file' | 'openRest';
  /** Set when CORS is known to be the cause. */
  readonly isCors?: boolean;
  readonly isIntrospectionOff?: boolean;
  /** An endpoint that is worth trying in place of this one. */
  readonly alternative?: string;
  /** In the extension, a URL whose host the user has not allowed. */
  readonly needsAccessTo?: string;
  /** The server's Retry-After header: seconds, or a date. */
  readonly retryAfter?: string;
}

export class ProblemError extends Error {
  readonly problem: Problem;

  constructor(problem: Problem) {
    super(problem.title);
    this.problem = problem;
  }
}

export function problemOf(error: unknown): Problem {
  if (error instanceof ProblemError) return error.problem;
  return {
    title: 'Something went wrong inside Schemascope.',
    advice: 'Reload the page and try again. If it happens again, report it with the message above.',
    quote: messageOf(error),
  };
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
