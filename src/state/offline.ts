import { say } from './toast';

/** Caching every file takes bandwidth and a core, which the first schema needs more. */
const DELAY_MILLISECONDS = 1500;

/** Installs the service worker. A new release waits until every tab of the old one has closed. */
export function prepareForOffline(): void {
  if (!import.meta.env.PROD || !('serviceWorker' in navigator)) return;
  setTimeout(() => void register().catch(() => undefined), DELAY_MILLISECONDS);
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
