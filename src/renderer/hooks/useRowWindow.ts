import { useLayoutEffect, useState, type RefObject } from 'react';
import { flushSync } from 'react-dom';

interface Rows {
  readonly count: number;
  readonly rowHeight: number;
  /** How many rows to keep in the page on each side of those in view. */
  readonly margin: number;
  /** How far the list is scrolled at first. */
  readonly initialTop?: number;
  /** For a list that never fills the window. */
  readonly maxHeight?: number;
}

/**
 * The indexes of the rows to render in a scrolling list whose rows all have one height. A general
 * virtualizer would take a twelfth of the first paint's budget to do this one division.
 */
export function useRowWindow(
  scroller: RefObject<HTMLElement | null>,
  { count, rowHeight, margin, initialTop = 0, maxHeight = Infinity }: Rows,
): number[] {
  const [startTop] = useState(initialTop);
  const [first, setFirst] = useState(Math.floor(startTop / rowHeight));
  const [fitting, setFitting] = useState(Math.ceil(Math.min(innerHeight, maxHeight) / rowHeight));

  useLayoutEffect(() => {
    const list = scroller.current as HTMLElement;
    const follow = (): void => {
      setFirst(Math.floor(list.scrollTop / rowHeight));
      setFitting(Math.ceil(Math.min(innerHeight, maxHeight) / rowHeight));
    };
    // Rendering in the same frame keeps a fast scroll from showing a gap.
    const onScroll = (): void => flushSync(follow);
    // Scrolling waits for the first layout. Forcing one here would join it to the render in one long task.
    let isPlaced = false;
    const sizes = new ResizeObserver(() => {
      if (list.clientHeight === 0) return;
      if (!isPlaced) list.scrollTop = startTop;
      isPlaced = true;
      follow();
    });
    sizes.observe(list);
    list.addEventListener('scroll', onScroll);
    return () => {
      sizes.disconnect();
      list.removeEventListener('scroll', onScroll);
    };
  }, [scroller, rowHeight, maxHeight, startTop]);

  const end = Math.min(count, first + fitting + margin);
  const start = Math.max(0, Math.min(first, end - fitting) - margin);
  return Array.from({ length: end - start }, (_, offset) => start + offset);
}
