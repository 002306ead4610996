import { useEffect, useState } from 'react';
import type { Address } from '../../state/navigation/address';
import { useShell } from '../hooks/useShell';

/** Whether the type list is open as a phone's drawer, and its switch. */
export function useDrawer(address: Address): [isOpen: boolean, toggle: () => void] {
  const { typeListRef, focusMain } = useShell();
  // It is open for one address, so that any move closes it.
  const [openAt, setOpenAt] = useState<Address>();
  const isOpen = openAt === address;

  useEffect(() => {
    if (!isOpen) return undefined;
    const closeOnEscape = ({ key }: KeyboardEvent): void => {
      if (key === 'Escape') setOpenAt(undefined);
    };
    const list = typeListRef.current;
    list?.focus();
    addEventListener('keydown', closeOnEscape);
    return () => {
      removeEventListener('keydown', closeOnEscape);
      if (document.activeElement === document.body || list?.hasFocus()) focusMain();
    };
  }, [isOpen, typeListRef, focusMain]);

  return [isOpen, () => setOpenAt(isOpen ? undefined : address)];
}
