import { useLayoutEffect, type RefObject } from 'react';
import { useApp } from '../../hooks/useApp';
import { useShell } from '../../hooks/useShell';
import type { Anchors } from './anchors';

/** How far each entry of the tab's history was scrolled. It outlives the view, as the history does. */
const scrollTops = new Map<string, number>();

/**
 * After a move, scrolls to where Back left off, or else to the addressed member or heading, and puts the focus
 * there. The page goes on growing for a moment, so it holds that place until the reader scrolls.
 */
export function useScrollTarget(
  scroller: RefObject<HTMLElement | null>,
  anchors: Anchors,
  place: string | undefined,
  heading: string | undefined,
): void {
  const { navigation, site } = useApp();
  const { scrollPanes } = site.can;
  const { typeListRef } = useShell();
  useLayoutEffect(() => {
    const content = scroller.current?.firstElementChild;
    const page = scrollPanes ? scroller.current : document.documentElement;
    if (!content || !page) return undefined;
    const entry = navigation.entryId();
    const leftAt = scrollTops.get(entry);
    // Someone who steps through the type list, or is typing, keeps the focus.
    const isBrowsing = (): boolean => {
      const focused = document.activeElement;
      return Boolean(
        focused?.getClientRects().length && (focused.matches('input, textarea') || typeListRef.current?.hasFocus()),
      );
    };
    // Behind a written page, the browser and the reader have chosen the place.
    let heldAt = document.getElementById('written') ? -1 : undefined;
    /** A title or a heading may come only after the page's code and data. */
    let start: HTMLElement | null = null;

    const hold = (): void => {
      const target = heading
        ? content.querySelector<HTMLElement>(`#${CSS.escape(heading)}`)
        : anchors.targetRef.current;
      const wanted = target ?? anchors.titleRef.current;
      if (start !== wanted) {
        start = wanted;
        if (!isBrowsing()) start?.focus({ preventScroll: true });
      }
      if (leftAt === undefined && target !== null) target.scrollIntoView({ block: 'start' });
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
    if (heldAt === undefined) growth.observe(content);
    const listening = new AbortController();
    (scrollPanes ? page : document).addEventListener('scroll', rememberScroll, { signal: listening.signal });
    // A scroll is reported a frame late, and by then a click on a link may have replaced the page.
    page.addEventListener('click', rememberScroll, { signal: listening.signal });
    return () => {
      growth.disconnect();
      listening.abort();
    };
  }, [scroller, anchors, place, heading, scrollPanes, navigation, typeListRef]);
}
