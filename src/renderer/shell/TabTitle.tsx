import { useDeferredValue, useEffect, type ReactNode } from 'react';

/** Names the browser's tab. */
export function TabTitle({ parts }: { readonly parts: readonly (string | undefined)[] }): ReactNode {
  // Changed at once, a title would hold up the paint, and go to the entry of the history that a link is leaving.
  const title = useDeferredValue([...new Set(parts)].filter(Boolean).join(' · '));
  useEffect(() => {
    document.title = title;
  }, [title]);
  return null;
}
