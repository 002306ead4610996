import { randomId } from '../common/data/randomId';

/** How addresses, which the app writes as fragments, appear as URLs. */
export interface PageUrls {
  /** What the page's relative URLs start from. */
  readonly root: string;
  urlOf(hash: string): string;
  /** The URL of a file that lies beside the app, from whichever page. */
  fileUrl(file: string): string;
  /** Nothing for a URL outside the app. */
  hashOf(url: Pick<URL, 'origin' | 'pathname' | 'hash'>): string | undefined;
}

export interface AddressBar extends Pick<PageUrls, 'root' | 'urlOf' | 'fileUrl'> {
  href(): string;
  hash(): string;
  /** `replace` leaves no entry for Back. */
  write(hash: string, mode: 'push' | 'replace'): void;
  /** Identifies the current entry of the tab's history. */
  entryId(): string;
  /** `isTraversal` tells Back and Forward from a link that was followed. */
  onChange(listener: (isTraversal: boolean) => void): void;
}

/** The app is one page, unless it is a published site. */
function fragmentUrls(): PageUrls {
  return {
    root: location.href,
    urlOf: (hash) => hash,
    fileUrl: (file) => file,
    hashOf: ({ origin, pathname, hash }) =>
      origin === location.origin && pathname === location.pathname ? hash : undefined,
  };
}

export function browserAddressBar({ root, urlOf, fileUrl, hashOf }: PageUrls = fragmentUrls()): AddressBar {
  const current = (): string => hashOf(location) ?? '';
  /** The link that was just clicked, until the history has it. */
  let clicked: { readonly id: string; readonly hash: string } | undefined;
  const recordClick = (): void => {
    const entry = clicked;
    clicked = undefined;
    if (entry) history.pushState(entry.id, '', urlOf(entry.hash));
  };
  entryId();
  return {
    root,
    urlOf,
    fileUrl,
    href: () => location.href,
    hash: () => clicked?.hash ?? current(),
    write(hash, mode) {
      recordClick();
      // On a published site, a link with its place in the fragment moves to that place's own page.
      if (hash === current() && (location.hash !== hash || urlOf(hash).endsWith(hash))) return;
      if (mode === 'push') history.pushState(randomId(), '', urlOf(hash));
      else history.replaceState(history.state, '', urlOf(hash));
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
        const link = linkFollowedBy(event);
        const hash = link && hashOf(link);
        if (!hash?.startsWith('#/')) return;
        if (hash === current()) return link?.hash === '' ? event.preventDefault() : undefined;
        event.preventDefault();
        recordClick();
        clicked = { id: randomId(), hash };
        listener(false);
        queueMicrotask(recordClick);
      });
    },
  };
}

/** Nothing for a click that opens a tab or saves the link, and for a written page that the app has not yet replaced. */
function linkFollowedBy(event: MouseEvent): HTMLAnchorElement | undefined {
  const { target, button, altKey, ctrlKey, metaKey, shiftKey, defaultPrevented } = event;
  if (defaultPrevented || button !== 0 || altKey || ctrlKey || metaKey || shiftKey) return undefined;
  // The start page sets its title at once, so its link needs its entry first.
  const link = target instanceof Element ? target.closest('#root a[href]:not([href="#/"], [target])') : null;
  return link instanceof HTMLAnchorElement ? link : undefined;
}

function entryId(): string {
  if (typeof history.state !== 'string') history.replaceState(randomId(), '');
  return history.state as string;
}
