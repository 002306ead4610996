import './styles/tokens.css';
import './styles/base.css';
import './styles/controls.css';
import { createRoot } from 'react-dom/client';
import { registerServiceWorker } from '../platform/serviceWorker';
import type { App } from '../state/createApp';

import { AppContext } from './hooks/useApp';
import { Root } from './Root';

/** Caching every file takes bandwidth and a core, which a load needs more. */
const CACHE_DELAY_MILLISECONDS = 1000;

export function mount(app: App): void {
  const [root, written] = [document.getElementById('root') as HTMLElement, document.getElementById('written')];
  if (written !== null) void import('./reference/reference').then((all) => all.replaceWrittenPage(app, written, root));
  createRoot(root).render(
    <AppContext value={app}>
      <Root />
    </AppContext>,
  );
  // A service worker must not take over a path of someone else's site.
  if (!app.site.isStandAlone || app.platform.extension || window.top !== window) return;
  const announce = (): void =>
    app.toasts.showToast('A new release of Schemascope is ready. It starts once you have closed all its tabs.');
  app.chores.run(CACHE_DELAY_MILLISECONDS, () => registerServiceWorker(announce)).catch(() => undefined);
}
