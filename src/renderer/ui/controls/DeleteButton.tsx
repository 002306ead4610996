import { useState, type MouseEvent, type ReactNode } from 'react';
import { Icon } from '../Icon';

interface Props {
  /** What goes, for a screen reader. */
  readonly what: string;
  readonly question: string;
  readonly onDelete: () => void;
}

/** Asks in place before it deletes. It stays one button, so that focus stays on it. */
export function DeleteButton({ what, question, onDelete }: Props): ReactNode {
  const [isAsking, setIsAsking] = useState(false);
  const onClick = ({ detail, currentTarget }: MouseEvent): void => {
    // The second half of a double click is no answer to the question.
    if (!isAsking || detail > 1) return setIsAsking(true);
    currentTarget.closest<HTMLElement>('[tabindex]')?.focus({ preventScroll: true });
    onDelete();
  };
  return (
    <button
      className={`button small ${isAsking ? 'danger' : 'quiet'}`}
      aria-label={isAsking ? undefined : `Delete ${what}`}
      title={isAsking ? undefined : 'Delete'}
      onClick={onClick}
      onBlur={() => setIsAsking(false)}
      onKeyDown={({ key }) => key === 'Escape' && setIsAsking(false)}
    >
      {isAsking ? question : <Icon name="trash" />}
    </button>
  );
}
