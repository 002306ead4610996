import { createStore } from 'zustand/vanilla';
import { isEndpoint } from '../../common/sources/source';
import type { Header } from '../../endpoint/http/headers';
import { parseEndpoint } from '../../endpoint/paste/parseEndpoint';
import type { AddressBar } from '../../platform/addressBar';
import type { Site } from '../site';
import type { ReadonlyStore } from '../ReadonlyStore';
import { formatAddress, formatQuery, parseAddress, START, withoutViewParameters, type Address } from './address';

export interface Navigation {
  /** The place in the open schema. It lags behind the address bar while a link is being opened. */
  readonly store: ReadonlyStore<Address>;
  /** Moves within the open schema. `replace` leaves no entry for Back. */
  readonly navigate: (change: Partial<Address>, mode?: 'push' | 'replace') => void;
  readonly openPage: (coordinate: string) => void;
  /** Goes to an address, as a new entry of the history unless the address bar shows it already. */
  readonly goTo: (address: Address) => void;
  /** Goes to the address that Back or Forward has brought. A slice that the reader is gathering across pages stays. */
  readonly returnTo: (address: Address) => void;
  /** Goes to the start, in place of a schema that has gone. With `keepsLink`, the address bar stays as it is. */
  readonly leave: (keepsLink?: boolean) => void;
  /** Puts the open schema's address back, after a link that did not open. */
  readonly restore: () => void;
  /** Reads the address bar, and takes a password out of it. Fails with a `ProblemError` on a bad URL. */
  readonly readLink: () => { readonly address: Address; readonly headers: readonly Header[] };
  readonly href: (address: Address) => string;
  /** The query string that every link within the open schema carries. */
  readonly query: (address: Address) => string;
  readonly entryId: () => string;
}

export function createNavigation(addressBar: AddressBar, site: Site): Navigation {
  const store = createStore<Address>(() => START);

  const implied = site.can.openOthers ? undefined : site.source;
  const hashOf = (address: Address): string => formatAddress(address, implied);

  /** The slice as the reader last changed it, until a link brings another. */
  let gathered: Pick<Address, 'slice' | 'depth'> | undefined;

  const show = (address: Address, mode?: 'push' | 'replace'): void => {
    if (address.slice !== gathered?.slice || address.source !== store.getState().source) gathered = undefined;
    if (mode !== undefined) addressBar.write(hashOf(address), mode);
    store.setState(address, true);
  };
  const navigate: Navigation['navigate'] = (change, mode = 'push') => {
    const next = { ...store.getState(), ...change };
    const slice = { slice: next.slice, depth: next.slice === undefined ? undefined : next.depth };
    if ('slice' in change || 'depth' in change) gathered = slice;
    show({ ...next, ...slice }, mode);
  };
  const isInBar = (address: Address): boolean => hashOf(readAddress()) === hashOf(address);

  function readAddress(): Address {
    const given = parseAddress(addressBar.hash());
    const view = site.views.includes(given.view) ? given.view : (site.views[0] ?? 'schema');
    return { ...given, view, source: implied ?? given.source };
  }

  /** A link that was written by hand may lack its scheme, or hold a password. */
  const readLink: Navigation['readLink'] = () => {
    const address = readAddress();
    const { source } = address;
    // On a page that may open other sources, "#/" is the start page.
    if (!site.can.openOthers || (site.source !== undefined && source === undefined && addressBar.hash() !== '#/')) {
      const own = { ...address, source: site.source };
      addressBar.write(hashOf(own), 'replace');
      return { address: own, headers: [] };
    }
    if (source === undefined || !(isEndpoint(source) || /[?&]endpoint=/.test(addressBar.hash())))
      return { address, headers: [] };
    const { url, headers } = parseEndpoint(source);
    const plain = { ...address, source: url };
    if (url !== source) addressBar.write(hashOf(plain), 'replace');
    return { address: plain, headers };
  };

  return {
    store,
    navigate,
    goTo: (address) => show(address, isInBar(address) ? undefined : 'push'),
    returnTo: (address) => show({ ...address, ...gathered }, 'replace'),
    leave: (keepsLink) =>
      show({ ...START, source: implied }, keepsLink || !site.can.openOthers ? undefined : 'replace'),
    readLink,
    href: (address) => addressBar.urlOf(hashOf(address)),
    query: (address) => formatQuery(address, implied),
    openPage: (coordinate) => navigate({ ...withoutViewParameters(store.getState()), view: 'schema', coordinate }),
    restore: () => addressBar.write(hashOf(store.getState()), 'replace'),
    entryId: addressBar.entryId,
  };
}
