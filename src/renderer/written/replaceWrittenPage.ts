import './written.css';
import type { App } from '../../state/createApp';

/** A reader's own settings can keep the app's page from ever matching the written one. */
const LONGEST_WAIT_MILLISECONDS = 1500;

/** Puts the app in place of a written page once it shows the same, so that the reader sees no change. */
export async function replaceWrittenPage(app: App, written: HTMLElement, root: HTMLElement): Promise<void> {
  const { nextFrame, now } = app.platform.scheduler;
  const { getState } = app.source.store;
  while (getState().current === undefined) {
    const { failure } = getState();
    if (failure !== undefined) return written.append(failureNotice(failure.problem.title));
    await nextFrame();
  }
  const end = now() + LONGEST_WAIT_MILLISECONDS;
  while (now() < end && !hasCaughtUp(pageIn(written), pageIn(root))) await nextFrame();

  const top = scrolledBy(pageIn(written));
  const { activeElement } = document;
  written.remove();
  if (top > 0) pageIn(root)?.scrollTo({ top });
  if (activeElement instanceof HTMLAnchorElement)
    [...root.querySelectorAll('a')].find(({ href }) => href === activeElement.href)?.focus({ preventScroll: true });
}

function pageIn(parent: Element): Element | null {
  return parent.querySelector('.schema-view-page');
}

/** The app scrolls to a member that the address names by itself. */
function scrolledBy(page: Element | null): number {
  return location.hash === '' ? (page?.scrollTop ?? 0) : 0;
}

/** Sections, unfolded types and Markdown follow the app's first paint. A page that was scrolled needs its whole length too. */
function hasCaughtUp(written: Element | null, live: Element | null): boolean {
  if (written === null || live === null) return false;
  const hasAll = (selector: string): boolean =>
    live.querySelectorAll(selector).length >= written.querySelectorAll(selector).length;
  return (
    ['section', '.page-head .markdown > *', '.operation-reference > section > .unfolded'].every(hasAll) &&
    (scrolledBy(written) === 0 || Math.abs(written.scrollHeight - live.scrollHeight) < 2)
  );
}

/** The written page stays, since it can still be read. */
function failureNotice(cause: string): HTMLElement {
  const textContent = `${cause} Search and the other views need it. Reload the page to try again.`;
  return Object.assign(document.createElement('p'), { className: 'failure', role: 'alert', textContent });
}
