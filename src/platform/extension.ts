import { hostPattern } from '../common/sources/hostPatterns';
import { createStore, type StoreApi } from 'zustand/vanilla';

/** What the app can do as a browser extension, and not as a web page. */
export interface Extension {
  /** The match patterns of the hosts that the user has allowed. */
  readonly allowedHosts: Pick<StoreApi<readonly string[]>, 'getState' | 'getInitialState' | 'subscribe'>;
  /** Call it inside the click. Tells whether the user agreed. */
  readonly allow: (url: string) => Promise<boolean>;
  readonly withdraw: (pattern: string) => Promise<void>;
  /** The address of the tab whose toolbar button opened this page, if one did. */
  readonly takeClickedUrl: () => Promise<string | undefined>;
}

interface Origins {
  readonly origins?: string[];
}

interface PageApi {
  readonly permissions: Record<'onAdded' | 'onRemoved', { addListener(listener: () => void): void }> &
    Record<'request' | 'remove', (wanted: Origins) => Promise<boolean>> & { getAll(): Promise<Origins> };
  readonly runtime: { sendMessage(message: string): Promise<unknown> };
}

declare const chrome: PageApi;

/** Nothing in a web page. */
export function browserExtension(): Extension | undefined {
  if (!location.protocol.endsWith('-extension:')) return undefined;
  const { permissions, runtime } = chrome;
  const allowedHosts = createStore<readonly string[]>(() => []);
  const reread = async (): Promise<void> => allowedHosts.setState((await permissions.getAll()).origins ?? [], true);
  for (const event of [permissions.onAdded, permissions.onRemoved]) event.addListener(() => void reread());
  void reread();

  return {
    allowedHosts,
    allow: (url) => permissions.request({ origins: [hostPattern(url)] }).finally(reread),
    withdraw: (pattern) => permissions.remove({ origins: [pattern] }).then(reread),
    async takeClickedUrl() {
      const key = new URLSearchParams(location.search).get('click');
      if (key === null) return undefined;
      history.replaceState(history.state, '', location.pathname + location.hash);
      const url = await runtime.sendMessage(key).catch(() => undefined);
      return typeof url === 'string' ? url : undefined;
    },
  };
}
