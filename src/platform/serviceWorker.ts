/** Makes the app installable, and caches it for offline use. A new release waits until every tab of the old one has closed. */
export async function registerServiceWorker(onUpdateReady: () => void): Promise<void> {
  // In the page's own head, the browser would fetch it during the first load.
  document.head.append(
    Object.assign(document.createElement('link'), { rel: 'manifest', href: './manifest.webmanifest' }),
  );
  if (!import.meta.env.PROD || !('serviceWorker' in navigator)) return;
  const registration = await navigator.serviceWorker.register('./sw.js');
  const announce = (): void => {
    if (registration.waiting !== null && navigator.serviceWorker.controller !== null) onUpdateReady();
  };
  announce();
  registration.addEventListener('updatefound', () =>
    registration.installing?.addEventListener('statechange', announce),
  );
}
