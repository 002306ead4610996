import { isBrowserSupported } from './platform/isBrowserSupported';
import { browserPlatform } from './platform/Platform';
import { createApp } from './state/createApp';
import { startWorker } from './worker/startWorker';
import { createWorkers } from './worker/workers';

const tooOld = document.getElementById('too-old') as HTMLElement;

if (isBrowserSupported()) {
  tooOld.remove();
  const app = createApp(browserPlatform(), createWorkers(startWorker));
  // The request and its worker start first, and run while React loads.
  app.start();
  void import('./renderer/mount').then(({ mount }) => mount(app));
} else {
  tooOld.style.display = 'block';
}
