import { useLayoutEffect, type RefObject } from 'react';
import { useApp } from '../../hooks/useApp';
import { useShell } from '../../hooks/useShell';
import type { Anchors } from './anchors';

/** How far each entry of the tab's history was scrolled. It outlives the view, as the history does. */
const scrollTops = new Map<string, number>();

/**
 * After a move, scrolls to where Back left off, or else to the addressed member, and puts the focus
 * there. The page goes on growing for a moment, so it holds that place until the reader scrolls.
 */
export function useScrollTarget(
  scroller: RefObject<HTMLElement | null>,
  anchors: Anchors,
  coordinate: string | undefined,
): void {
  const { navigation } = useApp();
  const { typeListRef } = useShell();
  useLayoutEffect(() => {
    const page = scroller.current;
    if (page?.firstElementChild == null) return undefined;
    const entry = navigation.entryId();
    const leftAt = scrollTops.get(entry);
    // Someone who steps through the type list, or is typing, keeps the focus.
    const isBrowsing = (): boolean => {
      const focused = document.activeElement;
      return Boolean(
        focused?.getClientRects().length && (focused.matches('input, textarea') || typeListRef.current?.hasFocus()),
      );
    };
    let heldAt: number | undefined;
    /** A topic's page has no title until its code and its topics have come. */
    let start: HTMLElement | null = null;

    const hold = (): void => {
      const target = anchors.targetRef.current;
      if (start === null) {
        start = target ?? anchors.titleRef.current;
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
    growth.observe(page.firstElementChild);
    page.addEventListener('scroll', rememberScroll);
    // A scroll is reported a frame late, and by then a click on a link may have replaced the page.
    page.addEventListener('click', rememberScroll);
    return () => {
      growth.disconnect();
      page.removeEventListener('scroll', rememberScroll);
      page.removeEventListener('click', rememberScroll);
    };
  }, [scroller, anchors, coordinate, navigation, typeListRef]);
}
