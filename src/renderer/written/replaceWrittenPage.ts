import './written.css';
import type { App } from '../../state/createApp';

/** A reader's own settings can keep the app's page from ever matching the written one. */
const LONGEST_WAIT_MILLISECONDS = 1500;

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
  const end = now() + LONGEST_WAIT_MILLISECONDS;
  while (now() < end && !hasCaughtUp(pageIn(written), pageIn(root))) await nextFrame();

  const top = scrolledBy(pageIn(written));
  const { activeElement } = document;
  written.remove();
  if (top !== undefined) pageIn(root)?.scrollTo({ top });
  const href = activeElement instanceof HTMLAnchorElement ? activeElement.href : undefined;
  const link = [...root.querySelectorAll('a')].find((one) => one.href === href);
  (link ?? root.querySelector<HTMLElement>('[aria-current=location]') ?? root.querySelector('h1'))?.focus({
    preventScroll: true,
  });
}

function pageIn(parent: Element): Element | null {
  return parent.querySelector('.schema-view-page');
}

/** Nothing while the member that the address names is in view, since the app scrolls to that by itself. */
function scrolledBy(page: Element | null): number | undefined {
  const { top = Infinity, bottom = 0 } = page?.querySelector('[data-anchor]:target')?.getBoundingClientRect() ?? {};
  return top < innerHeight && bottom > 0 ? undefined : page?.scrollTop;
}

/** Sections, unfolded types and Markdown follow the app's first paint. A page that was scrolled needs its whole length too. */
function hasCaughtUp(written: Element | null, live: Element | null): boolean {
  if (written === null || live === null) return false;
  const hasAll = (selector: string): boolean =>
    live.querySelectorAll(selector).length >= written.querySelectorAll(selector).length;
  return (
    ['section', '.page-head .markdown > *', '.operation-reference > section > .unfolded'].every(hasAll) &&
    (!scrolledBy(written) || Math.abs(written.scrollHeight - live.scrollHeight) < 2)
  );
}

/** The written page stays, since it can still be read. */
function failureNotice(cause: string): HTMLElement {
  const textContent = `${cause} Search and the other views need it. Reload the page to try again.`;
  return Object.assign(document.createElement('p'), { className: 'failure', role: 'alert', textContent });
}
