import { useState, type ReactNode } from 'react';
import { Icon } from './Icon';

interface Props {
  /** What goes, for a screen reader. */
  readonly what: string;
  readonly question: string;
  readonly onDelete: () => void;
}

/** Asks in place before it deletes. It stays one button, so that focus stays on it. */
export function DeleteButton({ what, question, onDelete }: Props): ReactNode {
  const [isAsking, setIsAsking] = useState(false);
  return (
    <button
      className={`button small ${isAsking ? 'danger' : 'quiet'}`}
      aria-label={isAsking ? undefined : `Delete ${what}`}
      title={isAsking ? undefined : 'Delete'}
      onClick={() => (isAsking ? onDelete() : setIsAsking(true))}
      onBlur={() => setIsAsking(false)}
      onKeyDown={({ key }) => key === 'Escape' && setIsAsking(false)}
    >
      {isAsking ? question : <Icon name="trash" />}
    </button>
  );
}
