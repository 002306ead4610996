import { percentDecode } from '../common/text/percentDecode';
import { type Extension, browserExtension } from './extension';
import { browserAddressBar, type AddressBar, type PageUrls } from './addressBar';
import { writeClipboard } from './clipboard';
import { download } from './download';
import { watchRepeats } from './gestures';
import { browserPersistence, type Persistence } from './persistence';
import { browserScheduler, type TaskScheduler } from './scheduler';
import { WebStorage } from './WebStorage';

/** All that the state needs of a browser. Tests pass their own. */
export interface Platform {
  readonly addressBar: AddressBar;
  /** Lasts as long as the tab. */
  readonly tabStorage: WebStorage;
  /** Shared by all tabs, and lasts until it is cleared. */
  readonly browserStorage: WebStorage;
  readonly otherTabs: TabChannel;
  readonly scheduler: TaskScheduler;
  readonly persistence: Persistence;
  readonly fetch: (url: string, init: RequestInit) => Promise<Response>;
  readonly environment: () => {
    readonly pageOrigin: string;
    readonly isOnline: boolean;
    readonly allowedHosts?: readonly string[];
  };
  /** Absent in a web page. */
  readonly extension?: Extension;
  /** Whether the event in hand is a held key's repetition, or the second click of a double click. */
  readonly isRepeating?: () => boolean;
  readonly readCookie: (name: string) => string | undefined;
  readonly writeClipboard: (text: Promise<string>) => Promise<void>;
  readonly download: (name: string, blob: Blob) => void;
}

export interface TabChannel {
  post(message: unknown): void;
  onMessage(listener: (message: unknown) => void): void;
}

export function browserPlatform(urls?: PageUrls): Platform {
  const extension = browserExtension();
  const channel = new BroadcastChannel('schemascope');
  return {
    addressBar: browserAddressBar(urls),
    tabStorage: new WebStorage(() => sessionStorage),
    browserStorage: sharedStorage(),
    otherTabs: {
      // oxlint-disable-next-line unicorn/require-post-message-target-origin -- a channel has no target origin
      post: (message) => channel.postMessage(message),
      onMessage: (listener) => channel.addEventListener('message', ({ data }) => listener(data)),
    },
    scheduler: browserScheduler,
    persistence: browserPersistence,
    fetch: (url, init) => fetch(url, init),
    environment: () => ({
      pageOrigin: location.origin,
      isOnline: navigator.onLine,
      allowedHosts: extension?.allowedHosts.getState(),
    }),
    extension,
    isRepeating: watchRepeats(),
    readCookie,
    writeClipboard,
    download,
  };
}

function sharedStorage(): WebStorage {
  const storage = new WebStorage(() => localStorage);
  addEventListener('storage', () => storage.notify());
  // A page in the back-forward cache misses storage events.
  addEventListener('pageshow', ({ persisted }) => persisted && storage.notify());
  return storage;
}

function readCookie(name: string): string | undefined {
  const value = document.cookie
    .split('; ')
    .find((pair) => pair.startsWith(`${name}=`))
    ?.slice(name.length + 1);
  // Laravel percent-encodes its token.
  return value && percentDecode(value);
}
