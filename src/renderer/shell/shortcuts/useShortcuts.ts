import { useEffect } from 'react';
import type { Shell } from '../../hooks/useShell';
import { isTyping } from '../../ui/controls/keys';

/** The keys that work on every screen. */
export function useShortcuts({ searchRef, showShortcuts }: Shell): void {
  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      const isModified = (event.metaKey || event.ctrlKey) && !event.altKey;
      const isPlain = !isModified && !isTyping(event);
      if ((isModified && event.key === 'k') || (isPlain && event.key === '/')) {
        searchRef.current?.focus();
        searchRef.current?.select();
      } else if (isPlain && event.key === '?') showShortcuts();
      else return;
      event.preventDefault();
    };
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, [searchRef, showShortcuts]);
}
