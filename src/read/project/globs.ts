import picomatch from 'picomatch/posix.js';
import { ProblemError } from '../../common/errors/problem';

/** Only these make a part of a path a pattern. Without them, `(admin)` and `[id]` are folders, as in Next.js. */
const WILDCARD = /[*?|]|[!@+]\(/;

/** Matches each path that a glob names, and all that lies below it. */
export function globMatcher(globs: readonly string[]): (path: string) => boolean {
  if (globs.length === 0) return () => false;
  const patterns = globs
    .map((glob) =>
      glob.replace(/[^/]+/g, (part) => (WILDCARD.test(part) ? part : part.replace(/(?<!\\)[()[\]]/g, '\\$&'))),
    )
    .flatMap((glob) => (glob === '' ? '**' : [glob, `${glob}/**`]));
  const matches = picomatch(patterns, { dot: true });
  return (path) => matches(path);
}

/** The part of a glob before its first pattern: a folder, or one file. */
export function fixedPartOf(glob: string): string {
  const parts = glob.split('/');
  const first = parts.findIndex((part) => WILDCARD.test(part) || part.includes('{'));
  return first < 0 ? glob : parts.slice(0, first).join('/');
}

/** As in .gitignore, a glob without a slash matches at any depth. */
export function exclusionMatcher(given: readonly string[]): (path: string) => boolean {
  const globs = given.map((glob) => glob.replace(/^\.\/|\/$/g, ''));
  if (globs.some((glob) => glob.trim() === ''))
    throw new ProblemError({
      code: 'INVALID_ARGUMENT',
      title: 'A glob to exclude is empty, and would leave out every file.',
      advice: 'If it comes from a variable, check that the variable is set.',
    });
  return globMatcher(globs.map((glob) => (glob.includes('/') ? glob : `**/${glob}`)));
}
