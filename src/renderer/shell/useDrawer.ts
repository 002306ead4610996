import { useEffect, useState } from 'react';
import type { Address } from '../../state/navigation/address';
import { focusMain } from '../ui/focusMain';

/** Whether the type list is open as a phone's drawer, and its switch. */
export function useDrawer(address: Address): [isOpen: boolean, toggle: () => void] {
  // It is open for one address, so that any move closes it.
  const [openAt, setOpenAt] = useState<Address>();
  const isOpen = openAt === address;

  useEffect(() => {
    if (!isOpen) return undefined;
    const closeOnEscape = ({ key }: KeyboardEvent): void => {
      if (key === 'Escape') setOpenAt(undefined);
    };
    document.querySelector<HTMLElement>('.type-rows [tabindex="0"]')?.focus({ preventScroll: true });
    addEventListener('keydown', closeOnEscape);
    return () => {
      removeEventListener('keydown', closeOnEscape);
      if (document.activeElement?.matches('body, .type-list *')) focusMain();
    };
  }, [isOpen]);

  return [isOpen, () => setOpenAt(isOpen ? undefined : address)];
}
