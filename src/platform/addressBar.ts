import { randomId } from '../common/randomId';

export interface AddressBar {
  href(): string;
  hash(): string;
  /** `replace` leaves no entry for Back. */
  write(hash: string, mode: 'push' | 'replace'): void;
  /** Identifies the current entry of the tab's history. */
  entryId(): string;
  /** `isTraversal` tells Back and Forward from a link that was followed. */
  onChange(listener: (isTraversal: boolean) => void): void;
}

export function browserAddressBar(): AddressBar {
  entryId();
  return {
    href: () => location.href,
    hash: () => location.hash,
    write(hash, mode) {
      if (hash === location.hash) return;
      if (mode === 'push') history.pushState(randomId(), '', hash);
      else history.replaceState(history.state, '', hash);
    },
    entryId,
    onChange(listener) {
      // Unlike `hashchange`, this fires in the same task as a click on a link.
      addEventListener('popstate', ({ state }) => {
        entryId();
        listener(state !== null);
      });
    },
  };
}

function entryId(): string {
  if (typeof history.state !== 'string') history.replaceState(randomId(), '');
  return history.state as string;
}
