import { useCallback } from 'react';
import { useStore } from 'zustand/react';
import { listSources, type StoredSource } from '../../state/library';
import { storageRevision } from '../../state/storedSources';
import { useAsync, type Answer } from './useAsync';

/** What this browser holds. It follows writes from any tab. */
export function useSources(): Answer<StoredSource[]> {
  const revision = useStore(storageRevision);
  // oxlint-disable-next-line react-hooks/exhaustive-deps -- a new revision is the reason to ask again
  return useAsync(useCallback(() => listSources(), [revision]));
}
