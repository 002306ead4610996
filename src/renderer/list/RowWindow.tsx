import { useVirtualizer } from '@tanstack/react-virtual';
import { useLayoutEffect, type ReactNode, type RefObject } from 'react';

interface Props {
  readonly scroller: RefObject<HTMLElement | null>;
  readonly count: number;
  readonly rowHeight: number;
  readonly overscan: number;
  readonly onChange: (indexes: readonly number[]) => void;
}

/** Reports which rows are in view. It renders nothing, so the virtualizer can start after the first rows have painted. */
export function RowWindow({ scroller, count, rowHeight, overscan, onChange }: Props): ReactNode {
  const indexes = useVirtualizer({
    count,
    overscan,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    initialOffset: () => scroller.current?.scrollTop ?? 0,
  }).getVirtualIndexes();
  useLayoutEffect(() => {
    if (indexes.length > 0) onChange(indexes);
  }, [indexes, onChange]);
  return null;
}
