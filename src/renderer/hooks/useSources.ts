import { useCallback } from 'react';
import { useStore } from 'zustand/react';
import type { StoredSource } from '../../state/library/library';
import { useApp } from './useApp';
import { useAsync, type Answer } from './useAsync';

/** What this browser holds. It follows writes from any tab. */
export function useSources(): Answer<StoredSource[]> {
  const { library } = useApp();
  const revision = useStore(library.store);
  // oxlint-disable-next-line react-hooks/exhaustive-deps -- a new revision is the reason to ask again
  return useAsync(useCallback(() => library.listSources(), [library, revision]));
}
