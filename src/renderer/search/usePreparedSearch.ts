import { useCallback } from 'react';
import { whenIdle } from '../../state/source/whenIdle';
import { useApp, useTypeIndex } from '../hooks/useApp';
import { useAnalyser, useAsync } from '../hooks/useAsync';

const DELAY_MILLISECONDS = 300;
/** The index of a larger schema takes too much memory to build for someone who may never search. */
const MOST_TYPES = 5000;

/** Has the index built before the first key: once the page is idle, or at once when the box has been entered. */
export function usePreparedSearch(isEntered: boolean): void {
  const app = useApp();
  const analyser = useAnalyser();
  const { size, isOutline } = useTypeIndex();
  useAsync(
    useCallback(
      async (signal) => {
        if (isOutline || (!isEntered && size > MOST_TYPES)) return;
        if (!isEntered) await whenIdle(app, DELAY_MILLISECONDS);
        if (!signal.aborted) await analyser.prepareSearch();
      },
      [app, analyser, size, isOutline, isEntered],
    ),
  );
}
