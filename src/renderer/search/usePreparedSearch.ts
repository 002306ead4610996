import { useCallback } from 'react';

import { useApp, useTypeIndex } from '../hooks/useApp';
import { useAnalyser, useAsync } from '../hooks/useAsync';

const DELAY_MILLISECONDS = 200;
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
        if (isOutline) return;
        if (isEntered) await analyser.prepareSearch();
        else if (size <= MOST_TYPES) await app.chores.run(DELAY_MILLISECONDS, () => analyser.prepareSearch(), signal);
      },
      [app, analyser, size, isOutline, isEntered],
    ),
  );
}
