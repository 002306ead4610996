import { useLayoutEffect, type RefObject } from 'react';
import { randomId } from '../../common/randomId';

/** How far each entry of the tab's history was scrolled. */
const scrollTops = new Map<string, number>();

/**
 * After a move, scrolls to where Back left off, or else to the addressed member, and puts the focus
 * there. The page goes on growing for a moment, so it holds that place until the reader scrolls.
 */
export function usePlace(scroller: RefObject<HTMLElement | null>, coordinate: string | undefined): void {
  useLayoutEffect(() => {
    const page = scroller.current;
    if (page?.firstElementChild == null) return undefined;
    const entry = historyEntry();
    const leftAt = scrollTops.get(entry);
    const target = [...page.querySelectorAll<HTMLElement>('[data-anchor][aria-current]')].at(-1);
    let heldAt: number | undefined;

    const hold = (): void => {
      if (heldAt === undefined && !isBrowsing()) (target ?? page.querySelector('h1'))?.focus({ preventScroll: true });
      if (leftAt === undefined && target !== undefined) target.scrollIntoView({ block: 'start' });
      else page.scrollTop = leftAt ?? 0;
      heldAt = page.scrollTop;
    };
    const growth = new ResizeObserver(hold);
    const rememberScroll = (): void => {
      if (heldAt === undefined || page.scrollTop === heldAt) return;
      growth.disconnect();
      heldAt = -1;
      scrollTops.set(entry, page.scrollTop);
    };
    growth.observe(page.firstElementChild);
    page.addEventListener('scroll', rememberScroll);
    // A scroll is reported a frame late, and by then a click on a link may have replaced the page.
    page.addEventListener('click', rememberScroll);
    return () => {
      growth.disconnect();
      page.removeEventListener('scroll', rememberScroll);
      page.removeEventListener('click', rememberScroll);
    };
  }, [scroller, coordinate]);
}

function historyEntry(): string {
  if (typeof history.state !== 'string') history.replaceState(randomId(), '');
  return history.state as string;
}

/** Someone who steps through the type list, or is typing, keeps the focus. */
function isBrowsing(): boolean {
  const focused = document.activeElement;
  return focused?.matches('.type-rows a, input, textarea') === true && focused.checkVisibility();
}
