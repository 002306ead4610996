import { useVirtualizer } from '@tanstack/react-virtual';
import { useImperativeHandle, useMemo, useRef, useState, type ReactNode, type Ref } from 'react';
import type { DiffRun } from '../../analysis/changes/diffSdl';
import { plural } from '../../common/text/wording';
import { findInDiff } from './findInDiff';

const LINE_HEIGHT = 20;
const FOLD_HEIGHT = 28;
const SIGNS = { same: '  ', added: '+ ', removed: '- ', folded: '' } as const;

interface Row {
  readonly kind: DiffRun['kind'];
  readonly text: string;
  readonly run: DiffRun;
}

export interface DiffHandle {
  reveal(coordinate: string): void;
}

/** The text diff of the sorted SDL, with unchanged parts folded. */
export function SdlDiff({
  runs,
  ref,
}: {
  readonly runs: readonly DiffRun[];
  readonly ref: Ref<DiffHandle>;
}): ReactNode {
  const [unfolded, setUnfolded] = useState<ReadonlySet<DiffRun>>(new Set());
  const rows = useMemo(() => runs.flatMap((run) => rowsOf(run, unfolded.has(run))), [runs, unfolded]);
  const scroller = useRef<HTMLDivElement>(null);
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: (index) => (rows[index]?.kind === 'folded' ? FOLD_HEIGHT : LINE_HEIGHT),
    overscan: 20,
  });
  const unfold = (run: DiffRun): void => {
    setUnfolded(new Set(unfolded).add(run));
    virtualizer.measure();
    scroller.current?.focus();
  };
  const [revealed, setRevealed] = useState<Row>();
  useImperativeHandle(ref, () => ({
    reveal(coordinate) {
      const index = findInDiff(rows, coordinate);
      setRevealed(rows[index]);
      virtualizer.scrollToIndex(index, { align: 'center' });
    },
  }));
  const items = virtualizer.getVirtualItems();

  return (
    <div
      ref={scroller}
      className="sdl-diff scroller mono"
      tabIndex={0}
      role="group"
      aria-label="Diff of the sorted SDL"
    >
      <div style={{ height: virtualizer.getTotalSize(), paddingTop: items[0]?.start }}>
        {items.map(({ index }) => {
          const { kind, text, run } = rows[index] as Row;
          return kind === 'folded' ? (
            <button key={index} ref={virtualizer.measureElement} data-index={index} onClick={() => unfold(run)}>
              Show {plural(text.split('\n').length - 1, 'unchanged line')}
            </button>
          ) : (
            <div
              key={index}
              ref={virtualizer.measureElement}
              data-index={index}
              data-change={kind}
              aria-current={rows[index] === revealed ? 'location' : undefined}
            >
              {SIGNS[kind]}
              {text}
            </div>
          );
        })}
      </div>
    </div>
  );
}

function rowsOf(run: DiffRun, isUnfolded: boolean): Row[] {
  if (run.kind === 'folded' && !isUnfolded) return [{ ...run, run }];
  const kind = run.kind === 'folded' ? 'same' : run.kind;
  return run.text
    .slice(0, -1)
    .split('\n')
    .map((text) => ({ kind, text, run }));
}
