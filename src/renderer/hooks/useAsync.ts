import type { Analyser } from '../../analysis/Analyser';
import { useWriting } from '../written/writing';
import { useCallback, useEffect, useMemo, useState } from 'react';
import { isAbort } from '../../common/async/abort';
import { problemOf, type Problem } from '../../common/errors/problem';
import type { OpenSchema, RemoteAnalyser, RemoteWriter } from '../../state/source/OpenSchema';
import { useAddress, useOpenSchema, useTypeIndex } from './useApp';

export interface Answer<T> {
  /** While a question is pending, this answers the one before it, so that the screen does not flash. */
  readonly value?: T;
  readonly problem?: Problem;
  readonly isPending: boolean;
}

const inTurn = (update: () => void): void => update();

/** Asks again whenever `ask` is another function. Only the latest answer counts. With `flushSync` as `show`, it makes the next frame. */
export function useAsync<T>(
  ask: (signal: AbortSignal) => Promise<T>,
  show: (update: () => void) => void = inTurn,
): Answer<T> {
  const [last, setLast] = useState<{ ask?: unknown; value?: T; problem?: Problem }>({});
  useEffect(() => {
    const asking = new AbortController();
    const { signal } = asking;
    ask(signal).then(
      (value) => signal.aborted || show(() => setLast({ ask, value })),
      (error: unknown) => signal.aborted || isAbort(error) || setLast({ ask, problem: problemOf(error) }),
    );
    return () => asking.abort();
  }, [ask, show]);
  return { value: last.value, problem: last.problem, isPending: last.ask !== ask };
}

export function useAnalyser(): RemoteAnalyser {
  return useRemote((open, variant) => open.analyser(variant));
}

export function useWriter(): RemoteWriter {
  return useRemote((open, variant) => open.writer(variant));
}

/** A part of the open schema's worker, for the form on screen. It is another object whenever the answers may differ. */
function useRemote<T>(find: (open: OpenSchema, variant: string | undefined) => T): T {
  const open = useOpenSchema();
  const typeIndex = useTypeIndex();
  const variant = useAddress((address) => address.variant);
  // oxlint-disable-next-line react-hooks/exhaustive-deps -- another reading is a reason to ask again
  return useMemo(() => find(open, variant), [open, variant, typeIndex]);
}

/** Asks again whenever `question` is another function. A failure goes to the nearest boundary. */
export function useAnalysis<T>(question: (analyser: RemoteAnalyser | Analyser) => T): Awaited<T> | undefined {
  const writing = useWriting();
  const analyser = useAnalyser();
  // Asked of an outline, it would keep the worker from what the user is waiting for.
  const { isOutline } = useTypeIndex();
  const { value, problem } = useAsync(
    useCallback(
      async (): Promise<Awaited<T> | undefined> => (isOutline ? undefined : await question(analyser)),
      [analyser, isOutline, question],
    ),
  );
  if (problem !== undefined) throw new Error(problem.quote ?? problem.title);
  return writing ? (question(writing.analyser) as Awaited<T>) : value;
}
