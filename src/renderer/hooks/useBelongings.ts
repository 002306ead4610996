import { useStore } from 'zustand/react';
import type { SourceId } from '../../common/source';
import { describeBelongings } from '../../state/library/belongings';
import { useApp } from './useApp';

/** In words, what would be deleted with a source. It follows other tabs. */
export function useBelongings(source: SourceId): string[] {
  const app = useApp();
  // Any write by another tab renews this store, a draft's too.
  useStore(app.credentials.store);
  return describeBelongings(app, source);
}
