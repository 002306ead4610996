import {
  useEffectEvent,
  useImperativeHandle,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  useSyncExternalStore,
  type KeyboardEvent,
  type ReactNode,
} from 'react';
import { flushSync } from 'react-dom';
import type { View } from '../../common/config/views';

import { useAddress, useTypeIndex } from '../hooks/useApp';
import { useShell } from '../hooks/useShell';
import { stepInList } from '../ui/controls/keys';
import type { Row } from './listRows';

import { TypeRow } from './TypeRow';

const ROW_HEIGHT = 26;
/** Rows beyond each edge, for the scrolling that the browser shows before it tells the page. */
const SPARE_ROWS = 3;

/** A list this short is in the page whole, so that the browser's own Find sees it. */
const WHOLE_UP_TO = 150;

/** The windowed rows. They are one tab stop, and the arrow keys move within it. */
export function TypeRows({
  rows,
  view,
  onToggle,
}: {
  readonly rows: readonly Row[];
  readonly view: View;
  readonly onToggle: (title: string) => void;
}): ReactNode {
  const typeIndex = useTypeIndex();
  const { typeListRef } = useShell();
  const currentName = useAddress((address) => address.coordinate && typeIndex.locate(address.coordinate).definition);
  const coordinate = useAddress((address) => address.coordinate);
  const current = useMemo(() => {
    const indexOf = (name: string | undefined): number => rows.findIndex((row) => 'name' in row && row.name === name);
    return Math.max(indexOf(currentName), coordinate === currentName ? -1 : indexOf(coordinate));
  }, [rows, currentName, coordinate]);
  const [focused, setFocused] = useState<Row>();
  const focusedIndex = useMemo(() => indexIn(rows, focused), [rows, focused]);
  const tabStop = [focusedIndex, current].find((index) => index >= 0) ?? 0;
  const scroller = useRef<HTMLDivElement>(null);

  const tabStopRef = useRef<HTMLAnchorElement & HTMLButtonElement>(null);

  const [topRow, setTopRow] = useState(Math.floor(centred(current) / ROW_HEIGHT));
  const rowsInView = useSyncExternalStore(onResize, () => Math.ceil(innerHeight / ROW_HEIGHT));
  const inView = Array.from(
    { length: rowsInView + SPARE_ROWS },
    (_, offset) => Math.max(topRow - SPARE_ROWS, 0) + offset,
  );
  const followScroll = (list: HTMLElement): void => setTopRow(Math.floor(list.scrollTop / ROW_HEIGHT));
  // The list can be scrolled only once it has been laid out, which in a narrow window may be much later.
  const revealCurrent = useEffectEvent((list: HTMLElement): void => {
    list.scrollTop = centred(current);
    followScroll(list);
  });
  useLayoutEffect(() => {
    const list = scroller.current as HTMLElement;
    let wasShown = false;
    const observer = new ResizeObserver(() => {
      const isShown = list.clientHeight > 0;
      if (isShown && !wasShown) revealCurrent(list);
      wasShown = isShown;
    });
    observer.observe(list);
    return () => observer.disconnect();
  }, []);
  // The tab stop stays in the page, or scrolling would drop the focus.
  const shown =
    rows.length <= WHOLE_UP_TO
      ? [...rows.keys()]
      : [...new Set([...inView, tabStop])].filter((index) => index < rows.length).toSorted((a, b) => a - b);

  const focusRow = (index: number = tabStop): void => {
    if (index !== tabStop) flushSync(() => setFocused(rows[index]));
    tabStopRef.current?.focus({ preventScroll: true });
    tabStopRef.current?.scrollIntoView({ block: 'nearest' });
  };
  useImperativeHandle(typeListRef, () => ({
    focus: focusRow,
    hasFocus: () => scroller.current?.contains(document.activeElement) === true,
  }));

  // A new reading of the schema may move rows to other groups. What the reader looks at stays where it is.
  const before = useRef({ typeIndex, rows, tabStop });
  useLayoutEffect(() => {
    const old = before.current;
    before.current = { typeIndex, rows, tabStop };
    const list = scroller.current;
    if (list === null || old.typeIndex === typeIndex || list.scrollTop === 0) return;
    const anchor = inView.includes(old.tabStop) ? old.tabStop : Math.ceil(list.scrollTop / ROW_HEIGHT);
    const moved = indexIn(rows, old.rows[anchor]);
    if (moved < 0 || moved === anchor) return;
    list.scrollTop += (moved - anchor) * ROW_HEIGHT;
    followScroll(list);
  });

  const followed = useRef(coordinate);
  useLayoutEffect(() => {
    const list = scroller.current;
    if (list === null || followed.current === coordinate || current < 0) return;
    followed.current = coordinate;
    const top = current * ROW_HEIGHT - list.scrollTop;
    if (top < -ROW_HEIGHT / 2 || top > list.clientHeight - ROW_HEIGHT / 2) list.scrollTop = centred(current);
  }, [current, coordinate]);

  const move = (event: KeyboardEvent): void => {
    const root = rows[tabStop];
    if (root && 'showsFields' in root && event.key === (root.showsFields ? 'ArrowLeft' : 'ArrowRight'))
      onToggle(root.name);
    const next = stepInList(event.key, tabStop, rows.length);
    if (next === undefined) return;
    event.preventDefault();
    focusRow(next);
  };

  return (
    <div
      ref={scroller}
      className="type-rows scroller"
      onKeyDown={move}
      onScroll={({ currentTarget }) => flushSync(() => followScroll(currentTarget))}
      onBlur={(event) => event.currentTarget.contains(event.relatedTarget) || setFocused(undefined)}
    >
      <div style={{ height: rows.length * ROW_HEIGHT }}>
        {shown.map((index) => {
          const row = rows[index] as Row;
          return (
            <TypeRow
              key={'title' in row ? ` ${row.title}` : `${row.topic ?? ''} ${row.name}`}
              row={row}
              top={index * ROW_HEIGHT}
              view={view}
              isCurrent={index === current}
              tabStopRef={index === tabStop ? tabStopRef : undefined}
              onFocus={setFocused}
              onToggle={onToggle}
            />
          );
        })}
      </div>
    </div>
  );
}

function onResize(notify: () => void): () => void {
  addEventListener('resize', notify);
  return () => removeEventListener('resize', notify);
}

function centred(index: number): number {
  const top = index * ROW_HEIGHT;
  return top < innerHeight * 0.6 ? 0 : top - innerHeight / 3;
}

/** Finds a row that an earlier list held. */
function indexIn(rows: readonly Row[], wanted: Row | undefined): number {
  if (wanted === undefined) return -1;
  return rows.findIndex((row) =>
    'name' in wanted
      ? 'name' in row && row.name === wanted.name && row.topic === wanted.topic
      : 'title' in row && row.title === wanted.title,
  );
}
