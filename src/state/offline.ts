import { session } from './session';
import { say } from './toast';

/** Caching every file takes bandwidth and a core, which a load needs more. */
const QUIET_MILLISECONDS = 1000;

/** Installs the service worker when no load is under way. A new release waits until every tab of the old one has closed. */
export function prepareForOffline(): void {
  if (!import.meta.env.PROD || !('serviceWorker' in navigator)) return;
  const timer = setInterval(() => {
    const { load, keeping } = session.getState();
    if (load !== undefined || keeping > 0) return;
    clearInterval(timer);
    register().catch(() => undefined);
  }, QUIET_MILLISECONDS);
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
