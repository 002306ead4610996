import './Splitter.css';
import type { KeyboardEvent, PointerEvent, ReactNode, RefObject } from 'react';
import { useApp, usePreference } from '../../hooks/useApp';

interface Props {
  readonly name: 'listWidth' | 'pickerWidth' | 'sdlWidth' | 'editorWidth';
  readonly label: string;
  /** The side of the splitter on which the sized pane stands. */
  readonly side: 'left' | 'right';
  readonly paneRef: RefObject<HTMLElement | null>;
}

const [MIN_WIDTH, MAX_WIDTH, KEY_STEP] = [180, 1200, 24];
const KEY_DIRECTIONS: Readonly<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };

/** The edge of a pane, which can be dragged or moved with the arrow keys. */
export function Splitter({ name, label, side, paneRef }: Props): ReactNode {
  const width = usePreference(name);
  const { preferences } = useApp();

  // It starts from the width on screen, which the styles may have capped.
  const moveBy = (pixels: number): void => {
    const wanted = (paneRef.current?.clientWidth ?? width) + (side === 'left' ? pixels : -pixels);
    preferences.set({ [name]: Math.round(Math.min(MAX_WIDTH, Math.max(MIN_WIDTH, wanted))) });
  };
  const drag = ({ currentTarget, pointerId, clientX }: PointerEvent): void => {
    if (currentTarget.hasPointerCapture(pointerId)) moveBy(clientX - currentTarget.getBoundingClientRect().left);
  };
  const step = ({ key }: KeyboardEvent): void => {
    if (key in KEY_DIRECTIONS) moveBy((KEY_DIRECTIONS[key] ?? 0) * KEY_STEP);
  };

  return (
    <div
      className="splitter"
      role="separator"
      tabIndex={0}
      aria-label={label}
      aria-orientation="vertical"
      aria-valuenow={width}
      aria-valuemin={MIN_WIDTH}
      aria-valuemax={MAX_WIDTH}
      onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
      onPointerMove={drag}
      onKeyDown={step}
    />
  );
}
