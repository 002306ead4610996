import { useState, type ReactNode } from 'react';

interface Props {
  readonly summary: ReactNode;
  readonly isOpenAtFirst: boolean;
  readonly className?: string;
  readonly children: ReactNode | (() => ReactNode);
}

/** A `details` whose content costs nothing while it is closed. */
export function Fold({ summary, isOpenAtFirst, className, children }: Props): ReactNode {
  const [isOpen, setIsOpen] = useState(isOpenAtFirst);
  return (
    <details className={className} open={isOpen} onToggle={({ currentTarget }) => setIsOpen(currentTarget.open)}>
      <summary>{summary}</summary>
      {isOpen && (typeof children === 'function' ? children() : children)}
    </details>
  );
}
