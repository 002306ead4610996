import { say } from './toast';
import { whenIdle } from './whenIdle';

/** Caching every file takes bandwidth and a core, which a load needs more. */
const DELAY_MILLISECONDS = 1000;

/** Installs the service worker when no load is under way. A new release waits until every tab of the old one has closed. */
export function prepareForOffline(): void {
  if (!import.meta.env.PROD || !('serviceWorker' in navigator)) return;
  whenIdle(DELAY_MILLISECONDS)
    .then(register)
    .catch(() => undefined);
}

async function register(): Promise<void> {
  const registration = await navigator.serviceWorker.register('./sw.js');
  const announce = (): void => {
    if (registration.waiting === null || navigator.serviceWorker.controller === null) return;
    say('A new release of Schemascope is ready. It starts once you have closed all its tabs.');
  };
  announce();
  registration.addEventListener('updatefound', () =>
    registration.installing?.addEventListener('statechange', announce),
  );
}
