import './Popover.css';
import { useId, useRef, useState, type MouseEvent, type ReactNode, type ToggleEvent } from 'react';

interface Props {
  /** The button's text. */
  readonly label: string;
  /** The panel's accessible name. */
  readonly name: string;
  readonly tone?: 'warning';
  readonly children: ReactNode;
}

/** A button and its panel. The browser's own popover brings Escape, light dismissal and the order of focus. */
export function Popover({ label, name, tone, children }: Props): ReactNode {
  const id = useId();
  const buttonRef = useRef<HTMLButtonElement>(null);
  const [place, setPlace] = useState<{ top: number; '--left': string }>();

  const anchor = ({ newState }: ToggleEvent): void => {
    const button = buttonRef.current?.getBoundingClientRect();
    if (button && newState === 'open') setPlace({ top: button.bottom + 6, '--left': `${button.left}px` });
  };

  return (
    <>
      <button ref={buttonRef} className="button quiet small" data-tone={tone} popoverTarget={id}>
        {label}
      </button>
      <section
        id={id}
        className="popover floating scroller"
        popover="auto"
        aria-label={name}
        tabIndex={0}
        style={place}
        onBeforeToggle={anchor}
        onClick={closeOnLink}
      >
        {place && children}
      </section>
    </>
  );
}

function closeOnLink({ target, currentTarget }: MouseEvent<HTMLElement>): void {
  if ((target as Element).closest('a')) currentTarget.hidePopover();
}
