import { useState, type MouseEvent, type ReactNode, type RefObject } from 'react';
import { useShell } from '../../hooks/useShell';
import { Icon } from './Icon';

interface Props {
  /** What goes, for a screen reader. */
  readonly what: string;
  readonly question: string;
  readonly onDelete: () => void;
  /** Where the focus goes once the button has gone. */
  readonly focusAfter?: RefObject<HTMLElement | null>;
  /** In place of the icon. */
  readonly children?: ReactNode;
}

/** Asks in place before it deletes. It stays one button, so that focus stays on it. */
export function DeleteButton({ what, question, onDelete, focusAfter, children }: Props): ReactNode {
  const { focusMain } = useShell();
  const [isAsking, setIsAsking] = useState(false);
  const onClick = ({ detail }: MouseEvent): void => {
    // The second half of a double click is no answer to the question.
    if (!isAsking || detail > 1) return setIsAsking(true);
    if (focusAfter) focusAfter.current?.focus({ preventScroll: true });
    else focusMain();
    onDelete();
  };
  return (
    <button
      className={`button small ${isAsking ? 'danger wrapping' : 'quiet'}`}
      aria-label={isAsking || children ? undefined : `Delete ${what}`}
      title={isAsking || children ? undefined : 'Delete'}
      onClick={onClick}
      onBlur={() => setIsAsking(false)}
      onKeyDown={({ key }) => key === 'Escape' && setIsAsking(false)}
    >
      {isAsking ? question : (children ?? <Icon name="trash" />)}
    </button>
  );
}
