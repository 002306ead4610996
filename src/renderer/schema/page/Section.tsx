import { use, useId, type ReactNode } from 'react';
import { formatNumber } from '../../../common/text/wording';
import { AnchorsContext } from './anchors';

interface Props {
  readonly title: string;
  readonly count?: number;
  readonly children: ReactNode;
}

/** A region of a page, named by its title alone. */
export function Section({ title, count, children }: Props): ReactNode {
  const id = useId();
  const { sections } = use(AnchorsContext);
  return (
    <section className="page-section" aria-labelledby={id}>
      <h2 ref={(heading) => void sections.set(title, heading)} tabIndex={-1}>
        <span id={id}>{title}</span> {count !== undefined && <span className="count">{formatNumber(count)}</span>}
      </h2>
      {children}
    </section>
  );
}
