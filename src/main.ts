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
  const app = createApp(browserPlatform(), jobStarter(startWorker), config);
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
