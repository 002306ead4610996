import './Empty.css';
import type { ReactNode } from 'react';

/** Fills a pane that has nothing to show, and says why. */
export function Empty({ title, children }: { readonly title: string; readonly children?: ReactNode }): ReactNode {
  return (
    <div className="empty">
      <p className="empty-title">{title}</p>
      {children}
    </div>
  );
}
