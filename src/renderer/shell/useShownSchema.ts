import { useDeferredValue } from 'react';
import type { OpenSchema } from '../../state/source/sourceStore';
import { useSource } from '../hooks/useApp';

/** The open schema or its outline. An outline stays while the page of the full reading renders in short tasks. */
export function useShownSchema(): { readonly shown?: OpenSchema; readonly isOutline: boolean } {
  const open = useSource((state) => state.open);
  const outline = useSource((state) => state.outline);
  const lastOutline = useDeferredValue(outline);
  const shown = outline ?? (open && lastOutline?.source === open.source ? lastOutline : open);
  return { shown, isOutline: shown !== open };
}
