import { useDeferredValue } from 'react';
import type { OpenSchema } from '../../state/source/sourceStore';
import { useSource } from '../hooks/useApp';

/** The open schema or its outline. An outline stays while the page of the full reading renders in short tasks. */
export function useShownSchema(): OpenSchema | undefined {
  const open = useSource((state) => state.open);
  const outline = useSource((state) => state.outline);
  const lastOutline = useDeferredValue(outline);
  return outline ?? (open && lastOutline?.source === open.source ? lastOutline : open);
}
