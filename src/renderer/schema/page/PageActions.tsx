import type { ReactNode } from 'react';
import { CopyMarkdown } from './CopyMarkdown';
import { SliceButton } from './SliceButton';

/** The ways to take a type, a field or an operation away. They stand below its description. */
export function PageActions({
  coordinate,
  children,
}: {
  readonly coordinate: string;
  readonly children?: ReactNode;
}): ReactNode {
  return (
    <p className="page-actions row">
      <CopyMarkdown page={{ coordinate }} />
      {children}
      <SliceButton coordinate={coordinate} />
    </p>
  );
}
