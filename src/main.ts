import type { PageConfig } from './common/config/pageConfig';
import { tryParseJson } from './common/data/json';
import { problemOf } from './common/errors/problem';
import { isBrowserSupported } from './platform/isBrowserSupported';
import { browserPlatform } from './platform/Platform';
import { createApp } from './state/createApp';
import { startWorker } from './worker/startWorker';
import { jobStarter } from './worker/workers';

const notice = document.getElementById('too-old') as HTMLElement;

async function start(): Promise<void> {
  const config = await readConfig();
  // A written page does not show the place that such a fragment names.
  if (location.hash.startsWith('#/')) document.getElementById('written')?.remove();
  // The address will move to other folders, and a browser then asks for the icon again.
  for (const icon of document.querySelectorAll<HTMLLinkElement>('link[rel=icon][href^="."]'))
    icon.setAttribute('href', icon.href);
  const urls = config.pages && (await import('./state/navigation/pages')).pageUrls(config.pages, location.href);
  const app = createApp(browserPlatform(urls), jobStarter(startWorker), config);
  // The request and its worker start first, and run while React loads.
  app.start();
  notice.remove();
  void import('./renderer/mount').then(({ mount }) => mount(app));
}

async function readConfig(): Promise<PageConfig> {
  const text = document.getElementById('schemascope-config')?.textContent.trim() ?? '{}';
  return text === '{}' ? {} : (await import('./common/config/pageConfig')).checkPageConfig(tryParseJson(text));
}

function showError(error: unknown): void {
  const { title, quote = '', advice } = problemOf(error);
  Object.assign(notice, { role: 'alert', textContent: `${title} ${quote} ${advice}` }).removeAttribute('popover');
}

if (isBrowserSupported()) start().catch(showError);
else notice.removeAttribute('popover');
