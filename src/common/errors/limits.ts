import { ProblemError, type Problem } from './problem';

export const MAX_BYTES = 256 * 1024 * 1024;
export const MAX_NESTING = 100;

export function tooLarge(what: string): Problem {
  return {
    code: 'TOO_LARGE',
    title: `${what} is too large: the limit is 256 MB.`,
    advice: 'Even the largest schemas are a fraction of that. Check that this is the right file or address.',
  };
}

export function refuseOversized(files: readonly { readonly name: string; readonly size: number }[]): void {
  if (files.reduce((total, { size }) => total + size, 0) <= MAX_BYTES) return;
  throw new ProblemError(tooLarge(files.length === 1 ? (files[0]?.name ?? '') : 'This set of files'));
}

export function tooDeep(where: string): ProblemError {
  return new ProblemError({
    code: 'TOO_DEEP',
    title: `${where} is nested too deeply: the limit is ${MAX_NESTING} levels.`,
    advice: 'No real schema goes that deep. Check the tool that wrote it, or flatten that type or value.',
  });
}
