import { useCallback, useEffect, useState } from 'react';
import { isAbort } from '../../common/abort';
import { problemOf, type Problem } from '../../common/problem';
import type { Question } from '../../state/analysis';
import { useApp, useCatalog } from './useApp';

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

/** Asks the open schema's worker again whenever `question` is another function. A failure goes to the nearest boundary. */
export function useAnalysis<T>(question: Question<T>): T | undefined {
  const { analysis } = useApp();
  const catalog = useCatalog();
  const { value, problem } = useAsync(
    useCallback(() => analysis.ask(catalog, question), [analysis, catalog, question]),
  );
  if (problem !== undefined) throw new Error(problem.quote ?? problem.title);
  return value;
}
