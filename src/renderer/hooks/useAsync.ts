import { useCallback, useEffect, useState } from 'react';
import { problemOf, type Problem } from '../../common/problem';
import { analyse, isAbort, type Analysis } from '../../state/analyst';
import { useCatalog } from './useSession';

export interface Answer<T> {
  /** While a question is pending, this answers the one before it, so that the screen does not flash. */
  readonly value?: T;
  readonly problem?: Problem;
  readonly isPending: boolean;
}

/** Asks again whenever `ask` is another function. Only the latest answer counts. */
export function useAsync<T>(ask: (signal: AbortSignal) => Promise<T>): Answer<T> {
  const [last, setLast] = useState<{ ask?: unknown; value?: T; problem?: Problem }>({});
  useEffect(() => {
    const asking = new AbortController();
    const { signal } = asking;
    ask(signal).then(
      (value) => signal.aborted || setLast({ ask, value }),
      (error: unknown) => signal.aborted || isAbort(error) || setLast({ ask, problem: problemOf(error) }),
    );
    return () => asking.abort();
  }, [ask]);
  return { value: last.value, problem: last.problem, isPending: last.ask !== ask };
}

/** Asks the open schema's worker. A failure goes to the nearest boundary. */
export function useAnalysis<Name extends keyof Analysis>(
  name: Name,
  ...args: Parameters<Analysis[Name]>
): ReturnType<Analysis[Name]> | undefined {
  const catalog = useCatalog();
  const key = JSON.stringify(args);
  const { value, problem } = useAsync(
    useCallback(() => analyse(catalog, name, ...(JSON.parse(key) as Parameters<Analysis[Name]>)), [catalog, name, key]),
  );
  if (problem !== undefined) throw new Error(problem.quote ?? problem.title);
  return value;
}
