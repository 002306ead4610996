import { hostPattern } from '../common/sources/hostPatterns';
import { isEndpoint } from '../common/sources/source';

/** The extension's background script. The button opens the app, which then asks here for the address of the tab. */

interface BackgroundApi {
  readonly action: {
    readonly onClicked: { addListener(listener: (tab: { url?: string; index: number }) => void): void };
  };
  readonly permissions: { request(wanted: { origins: string[] }): Promise<boolean> };
  readonly tabs: { create(tab: { url: string; index: number }): unknown };
  readonly runtime: {
    readonly onMessage: {
      addListener(listener: (message: unknown, sender: unknown, reply: (url?: string) => void) => void): void;
    };
  };
}

declare const chrome: BackgroundApi;

/** By a key that works once. With the address in its link, the app could not tell a click from a link that anyone wrote. */
const clicked = new Map<unknown, string>();

chrome.action.onClicked.addListener(async ({ url = '', index }) => {
  // Firefox's activeTab does not lift CORS for the app's page, so there the click must ask for the host.
  if (isEndpoint(url) && location.protocol === 'moz-extension:')
    await chrome.permissions.request({ origins: [hostPattern(url)] }).catch(() => false);
  const key = crypto.randomUUID();
  if (isEndpoint(url)) clicked.set(key, url.replace(/#.*/s, ''));
  chrome.tabs.create({ url: `/index.html${clicked.has(key) ? `?click=${key}` : ''}`, index: index + 1 });
});

chrome.runtime.onMessage.addListener((key, _sender, reply) => {
  reply(clicked.get(key));
  clicked.delete(key);
});
