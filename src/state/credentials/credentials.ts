import * as v from 'valibot';
import { createStore } from 'zustand/vanilla';
import type { SourceId } from '../../common/sources/source';
import type { Header } from '../../endpoint/http/headers';
import type { WebStorage } from '../../platform/WebStorage';
import type { ReadonlyStore } from '../ReadonlyStore';
import { CredentialSettings, isBlank, NO_CREDENTIALS, withHeaders } from './settings';

export interface CredentialState {
  /** By endpoint: this tab's own settings, or else the remembered ones. */
  readonly settings: ReadonlyMap<string, CredentialSettings>;
  /** Edited WebSocket payloads, by endpoint. They stay in memory. */
  readonly payloads: ReadonlyMap<string, Payload>;
}

export interface Payload {
  readonly text: string;
  /** The origin of the subscription URL that it was written for. It goes to no other. */
  readonly origin: string;
}

/** The one owner of secrets. `endpoint` is a source's URL, or a `targetKey`. */
export interface CredentialStore {
  readonly store: ReadonlyStore<CredentialState>;
  readonly get: (endpoint: string) => CredentialSettings | undefined;
  /** The user's edit of the settings on screen. Unticking "Remember" takes them out of lasting storage. */
  readonly edit: (endpoint: string, change: Partial<CredentialSettings>) => void;
  /** Unless `settings` are remembered, it leaves lasting storage as it is. */
  readonly set: (endpoint: string, settings: CredentialSettings) => void;
  /** Sends the browser's cookies to an endpoint until this page is left. Nothing of that is stored. */
  readonly lendCookies: (endpoint: string) => void;
  /** For the credentials in a URL or a command that the user gave. */
  readonly addHeaders: (endpoint: string, headers: readonly Header[]) => void;
  readonly setPayload: (endpoint: string, payload: Payload) => void;
  readonly holds: (source: SourceId) => boolean;
  /** Forgets the secrets of a source, and of the targets that it sends operations to. */
  readonly forget: (source: SourceId) => void;
}

const PREFIX = 'access:';

export function createCredentials(tabStorage: WebStorage, browserStorage: WebStorage): CredentialStore {
  const lentCookies = new Set<string>();
  const store = createStore<CredentialState>(() => ({ settings: read(), payloads: new Map() }));

  function reread(): void {
    const settings = read();
    for (const endpoint of lentCookies)
      settings.set(endpoint, { ...NO_CREDENTIALS, ...settings.get(endpoint), sendsCookies: true });
    store.setState({ settings });
  }
  browserStorage.onChange(reread);

  function read(): Map<string, CredentialSettings> {
    const all = browserStorage.readAll(PREFIX, CredentialSettings);
    for (const [endpoint, own] of tabStorage.readAll(PREFIX, CredentialSettings)) {
      // Stored format 1 allows a tab to hold blank settings, and copies of remembered ones.
      if (isBlank(own) || (own.isRemembered && all.has(endpoint))) continue;
      all.set(endpoint, { ...own, isRemembered: false });
    }
    return all;
  }

  function set(endpoint: string, settings: CredentialSettings): void {
    if (settings.isRemembered) browserStorage.write(PREFIX + endpoint, settings);
    tabStorage.write(PREFIX + endpoint, settings.isRemembered || isBlank(settings) ? undefined : settings);
    reread();
  }

  function edit(endpoint: string, change: Partial<CredentialSettings>): void {
    // Starting from storage keeps what another tab has just changed.
    const before = read().get(endpoint) ?? NO_CREDENTIALS;
    const after = { ...before, ...change };
    if ('sendsCookies' in change) lentCookies.delete(endpoint);
    if (before.isRemembered && !after.isRemembered) browserStorage.write(PREFIX + endpoint, undefined);
    set(endpoint, after);
  }

  return {
    store,
    get: (endpoint) => store.getState().settings.get(endpoint),
    edit,
    set,
    lendCookies(endpoint) {
      lentCookies.add(endpoint);
      reread();
    },
    addHeaders(endpoint, headers) {
      if (headers.length > 0) set(endpoint, withHeaders(read().get(endpoint) ?? NO_CREDENTIALS, headers));
    },
    setPayload: (endpoint, payload) =>
      store.setState(({ payloads }) => ({ payloads: new Map(payloads).set(endpoint, payload) })),
    holds: (source) => [...store.getState().settings.keys()].some((key) => belongsTo(key, source)),
    forget(source) {
      for (const storage of [tabStorage, browserStorage]) {
        for (const key of storage.readAll(PREFIX, v.unknown()).keys())
          if (belongsTo(key, source)) storage.write(PREFIX + key, undefined);
      }
      const payloads = [...store.getState().payloads].filter(([key]) => !belongsTo(key, source));
      lentCookies.delete(source);
      store.setState({ payloads: new Map(payloads) });
      reread();
    },
  };
}

/** Where the secrets for a URL under "Send to" or "Subscription URL" are filed, so that they go with their source. */
export function targetKey(source: SourceId, url: string): string {
  return `${source}\n${url}`;
}

function belongsTo(key: string, source: SourceId): boolean {
  return key === source || key.startsWith(targetKey(source, ''));
}
