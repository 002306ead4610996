import { useState, type ReactNode } from 'react';
import { useAbilities } from '../../hooks/useApp';

interface Props {
  readonly summary: ReactNode;
  readonly isOpenAtFirst: boolean;
  readonly className?: string;
  readonly children: ReactNode | (() => ReactNode);
}

/** A `details` whose content costs nothing while it is closed. A published page always holds the content, for readers without script. */
export function Fold({ summary, isOpenAtFirst, className, children }: Props): ReactNode {
  const [isOpen, setIsOpen] = useState(isOpenAtFirst);
  const { scrollPanes } = useAbilities();
  return (
    <details className={className} open={isOpen} onToggle={({ currentTarget }) => setIsOpen(currentTarget.open)}>
      <summary>{summary}</summary>
      {(isOpen || !scrollPanes) && (typeof children === 'function' ? children() : children)}
    </details>
  );
}
