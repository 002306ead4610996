import './Splitter.css';
import { useRef, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react';
import { preferences } from '../../../state/preferences';
import { usePreference } from '../../hooks/useSession';

interface Props {
  readonly name: 'listWidth' | 'sdlWidth' | 'editorWidth';
  readonly label: string;
  /** The side of the splitter on which the sized pane stands. */
  readonly side: 'left' | 'right';
}

const [MIN_WIDTH, MAX_WIDTH, KEY_STEP] = [180, 1200, 24];
const KEY_DIRECTIONS: Readonly<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };

/** The edge of a pane, which can be dragged or moved with the arrow keys. */
export function Splitter({ name, label, side }: Props): ReactNode {
  const width = usePreference(name);
  const ref = useRef<HTMLDivElement>(null);

  // It starts from the width on screen, which the styles may have capped.
  const moveBy = (pixels: number): void => {
    const pane = side === 'left' ? ref.current?.previousElementSibling : ref.current?.nextElementSibling;
    const wanted = (pane?.clientWidth ?? width) + (side === 'left' ? pixels : -pixels);
    preferences.setState({ [name]: Math.round(Math.min(MAX_WIDTH, Math.max(MIN_WIDTH, wanted))) });
  };
  const drag = ({ currentTarget, pointerId, clientX }: PointerEvent): void => {
    if (currentTarget.hasPointerCapture(pointerId)) moveBy(clientX - currentTarget.getBoundingClientRect().left);
  };
  const step = ({ key }: KeyboardEvent): void => {
    if (key in KEY_DIRECTIONS) moveBy((KEY_DIRECTIONS[key] ?? 0) * KEY_STEP);
  };

  return (
    <div
      ref={ref}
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
