import { randomId } from '../common/data/randomId';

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
  /** The link that was just clicked, until the history has it. */
  let clicked: { readonly id: string; readonly hash: string } | undefined;
  const recordClick = (): void => {
    const entry = clicked;
    clicked = undefined;
    if (entry) history.pushState(entry.id, '', entry.hash);
  };
  entryId();
  return {
    href: () => location.href,
    hash: () => clicked?.hash ?? location.hash,
    write(hash, mode) {
      recordClick();
      if (hash === location.hash) return;
      if (mode === 'push') history.pushState(randomId(), '', hash);
      else history.replaceState(history.state, '', hash);
    },
    entryId: () => clicked?.id ?? entryId(),
    onChange(listener) {
      // Unlike `hashchange`, this fires in the same task as the move.
      addEventListener('popstate', ({ state }) => {
        entryId();
        listener(state !== null);
      });
      // A new entry keeps the browser busy for a frame, so the page renders first and the entry ends the same task.
      addEventListener('click', (event) => {
        const hash = hashFollowedBy(event);
        if (hash === undefined) return;
        event.preventDefault();
        recordClick();
        clicked = { id: randomId(), hash };
        listener(false);
        queueMicrotask(recordClick);
      });
    },
  };
}

/** The other place in this page that a click leads to. Nothing for a click that opens a tab, or saves the link. */
function hashFollowedBy(event: MouseEvent): string | undefined {
  const { target, button, altKey, ctrlKey, metaKey, shiftKey, defaultPrevented } = event;
  if (defaultPrevented || button !== 0 || altKey || ctrlKey || metaKey || shiftKey) return undefined;
  // The start page sets its title at once, so its link needs its entry first.
  const link = target instanceof Element ? target.closest('a[href^="#/"]:not([href="#/"], [target])') : null;
  return link instanceof HTMLAnchorElement && link.hash !== location.hash ? link.hash : undefined;
}

function entryId(): string {
  if (typeof history.state !== 'string') history.replaceState(randomId(), '');
  return history.state as string;
}
