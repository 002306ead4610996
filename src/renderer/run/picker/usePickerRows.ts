import { stepInList } from '../../ui/controls/keys';
import type { PickerRow } from '../../../analysis/operations/pickerRows';
import { type KeyboardEvent, type RefObject, useRef, useEffectEvent, useEffect } from 'react';

export const ROW_HEIGHT = 40;
/** Far rows are rendered only once they are near, which takes a few frames. */
const MOST_FRAMES = 20;

/** Moves through the picker's rows by the arrow keys, and scrolls to what an operation from elsewhere has ticked. */
export function usePickerRows(
  rows: readonly PickerRow[],
  toggle: (row: PickerRow) => void,
): { scroller: RefObject<HTMLDivElement | null>; onKeyDown: (event: KeyboardEvent) => void } {
  const scroller = useRef<HTMLDivElement>(null);
  const withRow = (index: number, act: (line: Element) => void, frames: number = MOST_FRAMES): void => {
    const line = scroller.current?.querySelector(`[data-row="${CSS.escape(rows[index]?.id ?? '')}"]`);
    if (line) return act(line);
    if (index < 0 || frames === 0) return;
    if (frames === MOST_FRAMES) scroller.current?.scrollTo(0, (scroller.current.scrollHeight * index) / rows.length);
    requestAnimationFrame(() => withRow(index, act, frames - 1));
  };

  const ticked = rows.findIndex(({ isChecked }) => isChecked);
  const reveal = useEffectEvent(() => {
    const list = scroller.current;
    if (list === null || list.contains(document.activeElement)) return;
    withRow(ticked, (line) => (list.scrollTop += line.getBoundingClientRect().top - list.getBoundingClientRect().top));
  });
  const tickedId = rows[ticked]?.id;
  useEffect(() => reveal(), [tickedId]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const { key, target } = event;
    const id = (target as Element).closest<HTMLElement>('[data-row]')?.dataset.row;
    const index = rows.findIndex((row) => row.id === id);
    const row = rows[index];
    if (row === undefined && (key !== 'ArrowDown' || !(target instanceof HTMLInputElement))) return;
    if (row?.isOpen === (key === 'ArrowLeft') && (key === 'ArrowLeft' || key === 'ArrowRight')) return toggle(row);

    const next =
      key === 'ArrowLeft'
        ? rows.findLastIndex(({ depth }, at) => at < index && depth < (row?.depth ?? 0))
        : stepInList(key, index, rows.length);
    if (next === undefined || next < 0) return;

    event.preventDefault();
    withRow(next, (line) => line.querySelector('input')?.focus());
  };
  return { scroller, onKeyDown };
}
