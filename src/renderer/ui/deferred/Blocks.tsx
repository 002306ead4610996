import { startTransition, use, useEffect, useRef, useState, type ReactNode } from 'react';
import { TypeIndexContext, useAbilities } from '../../hooks/useApp';
import { useWriting } from '../../written/writing';

interface Props<Item> {
  readonly items: readonly Item[];
  /** A guess at one item's height, in pixels. */
  readonly itemHeight: number;
  /** The index of an item that must be in the page at once. */
  readonly target?: number;
  /** For text that repeats what the page already says, which Find need not see. */
  readonly isAlwaysWindowed?: boolean;
  /** Must give each item a key. */
  readonly children: (item: Item, index: number) => ReactNode;
}

/** About what a laptop's screen shows below a page's title. */
const BLOCK_HEIGHT = 660;

const NEAR_PIXELS = 600;

/** Up to this many items all get into the page in the end, so that the browser's own Find sees them. */
const WHOLE_UP_TO = 500;

/** A page that the reader only passes through is not filled, and so is quick to leave. */
const FILL_DELAY_MILLISECONDS = 400;

/** By a block's first item. With its true height, Back returns to the very line that was left. */
const measuredHeights = new WeakMap<object, { readonly count: number; readonly height: number }>();

/** A long run of items of any height inside a `.scroller`. Only what is near the screen costs anything. */
export function Blocks<Item>({ items, itemHeight, target = -1, isAlwaysWindowed, children }: Props<Item>): ReactNode {
  const size = Math.ceil(BLOCK_HEIGHT / itemHeight);
  const blockCount = Math.ceil(items.length / size);
  // What an outline renders is rendered again, and meanwhile takes the processor from the reader.
  const isOutline = use(TypeIndexContext)?.isOutline === true;
  const staysWhole = items.length <= WHOLE_UP_TO && !isAlwaysWindowed && !isOutline;
  const [{ scrollPanes }, writing] = [useAbilities(), useWriting()];
  // A browser can restore a place in a document only if all above it is there.
  const isWholeAtOnce = blockCount <= 1 || writing !== undefined || (!scrollPanes && !isAlwaysWindowed);
  const filledCount = useFilledCount(staysWhole && !isWholeAtOnce ? blockCount : 0);
  if (isWholeAtOnce) return items.map(children);
  return Array.from({ length: blockCount }, (_, index) => {
    const start = index * size;
    const part = items.slice(start, start + size);
    return (
      <Block
        key={index}
        items={part}
        itemHeight={itemHeight}
        isWanted={index < filledCount || Math.floor(target / size) === index}
        staysWhole={staysWhole}
        margin={isOutline ? 0 : NEAR_PIXELS}
      >
        {(item, offset) => children(item, start + offset)}
      </Block>
    );
  });
}

/** Counts from 1 to `total`, after a pause and then one in each frame, so that no frame has several blocks to lay out. */
function useFilledCount(total: number): number {
  const [count, setCount] = useState(1);
  // What a filter took out comes back a block at a time too.
  if (count > Math.max(total, 1)) setCount(Math.max(total, 1));
  useEffect(() => {
    if (count >= total) return undefined;
    const next = (): void => startTransition(() => setCount(count + 1));
    if (count === 1) {
      const timer = setTimeout(next, FILL_DELAY_MILLISECONDS);
      return () => clearTimeout(timer);
    }
    const frame = requestAnimationFrame(next);
    return () => cancelAnimationFrame(frame);
  }, [count, total]);
  return count;
}

interface BlockProps<Item> extends Props<Item> {
  readonly isWanted: boolean;
  /** Otherwise it leaves the page again when it is far from the screen. */
  readonly staysWhole: boolean;
  /** How far beyond the screen it counts as near. */
  readonly margin: number;
}

function Block<Item>({ items, itemHeight, isWanted, staysWhole, margin, children }: BlockProps<Item>): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  const [isNear, setIsNear] = useState(false);
  const isShown = isWanted || isNear;
  const isSettled = isShown && staysWhole;
  const first = typeof items[0] === 'object' ? (items[0] ?? undefined) : undefined;
  const count = items.length;

  useEffect(() => {
    // Each observer costs every frame a little.
    if (isSettled) return undefined;
    const element = ref.current as HTMLDivElement;
    const stays = (): boolean => element.contains(document.activeElement);
    const observer = new IntersectionObserver(
      (entries) => setIsNear((was) => entries.at(-1)?.isIntersecting === true || (was && stays())),
      { root: element.closest('.scroller'), rootMargin: `${margin}px 0px` },
    );
    observer.observe(element);
    return () => observer.disconnect();
  }, [margin, isSettled]);

  useEffect(() => {
    if (!isShown || first === undefined) return undefined;
    const observer = new ResizeObserver(([entry]) => {
      if (entry?.contentRect.height) measuredHeights.set(first, { count, height: entry.contentRect.height });
    });
    observer.observe(ref.current as HTMLDivElement);
    return () => observer.disconnect();
  }, [isShown, first, count]);

  const measured = first && measuredHeights.get(first);
  const height = measured?.count === count ? measured.height : count * itemHeight;
  return (
    <div ref={ref} style={isShown ? undefined : { height }}>
      {isShown && items.map(children)}
    </div>
  );
}
