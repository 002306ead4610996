import { useStore } from 'zustand/react';
import type { SourceId } from '../../common/sources/source';
import { describeStoredKeys } from '../../state/library/storedKeys';
import { useApp } from './useApp';

/** In words, what would be deleted with a source. It follows other tabs. */
export function useStoredKeys(source: SourceId): string[] {
  const app = useApp();
  // Any write by another tab renews this store, a draft's too.
  useStore(app.credentials.store);
  return describeStoredKeys(app, source);
}
