import './written.css';
import { problemOf } from '../../common/errors/problem';
import type { App } from '../../state/createApp';

/** A reader's own settings can keep the app's page from ever matching the written one. */
const LONGEST_WAIT_MILLISECONDS = 1500;

/** The app adds an example's code, so the reader's place is held by the last anchor above this line. */
const READING_LINE = 200;

/** Puts the app in place of a written page once it shows the same, so that the reader sees no change. */
export async function replaceWrittenPage(app: App, written: HTMLElement, root: HTMLElement): Promise<void> {
  const { nextFrame, now } = app.platform.scheduler;
  const { store } = app.source;
  await new Promise<void>((resolve) => {
    const check = (): void => {
      const { current, failure } = store.getState();
      if (current === undefined && failure === undefined) return;
      unsubscribe();
      resolve();
    };
    const unsubscribe = store.subscribe(check);
    check();
  });
  const { current, failure } = store.getState();
  if (current === undefined && failure !== undefined) return written.append(failureNotice(failure.problem.title));
  const docs = await app.site.fetchDocs().catch(problemOf);
  if ('title' in docs) return written.append(failureNotice(docs.title));
  const end = now() + LONGEST_WAIT_MILLISECONDS;
  while (now() < end && !hasCaughtUp(written, root)) await nextFrame();

  const top = scrollY;
  const anchor = [...written.querySelectorAll('[data-anchor], .guide [id]')].findLast(
    (one) => one.getClientRects().length > 0 && topOf(one) < READING_LINE,
  );
  const anchorTop = anchor && topOf(anchor);
  const { activeElement } = document;
  written.remove();
  scrollTo({ top });
  const twin = anchor && document.getElementById(anchor.id);
  // After a reload or Back, the browser has restored a position that was taken in the app.
  const [visit] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  if (twin && anchorTop !== undefined && top > 0 && visit?.type === 'navigate')
    scrollBy({ top: topOf(twin) - anchorTop });
  const href = activeElement instanceof HTMLAnchorElement ? activeElement.href : undefined;
  const link = [...root.querySelectorAll('a')].find((one) => one.href === href);
  (link ?? root.querySelector<HTMLElement>('[aria-current=location]') ?? root.querySelector('h1'))?.focus({
    preventScroll: true,
  });
}

function topOf(element: Element): number {
  return element.getBoundingClientRect().top;
}

/** Sections, unfolded types, Markdown and a topic's operations follow the app's first paint. */
function hasCaughtUp(written: Element, live: Element): boolean {
  return ['main h1', 'section', '.markdown > *', '.unfolded', '.contents a'].every(
    (selector) => live.querySelectorAll(selector).length >= written.querySelectorAll(selector).length,
  );
}

/** The written page stays, since it can still be read. */
function failureNotice(cause: string): HTMLElement {
  const textContent = `${cause} Search and the other views need it. Reload the page to try again.`;
  return Object.assign(document.createElement('p'), { className: 'failure', role: 'alert', textContent });
}
