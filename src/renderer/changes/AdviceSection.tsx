import { useId, type ReactNode } from 'react';
import type { Advice } from '../../analysis/advice/advise';
import { formatNumber } from '../../common/text/wording';
import { Blocks } from '../ui/deferred/Blocks';
import { ChangedCoordinate } from './ChangedCoordinate';

interface Props {
  readonly advice: readonly Advice[];
  readonly query?: string;
  readonly onReveal: (coordinate: string) => void;
}

export function AdviceSection({ advice, query, onReveal }: Props): ReactNode {
  const id = useId();
  return (
    <section className="change-section" aria-labelledby={id}>
      <h2 id={id}>
        Advice <span className="count">{formatNumber(advice.length)}</span>
      </h2>
      <Blocks items={advice} itemHeight={46}>
        {({ coordinate, rule, message }) => (
          <div key={`${coordinate} ${rule}`} className="change" onClick={() => onReveal(coordinate)}>
            <ChangedCoordinate coordinate={coordinate} query={query} /> <p className="change-remark">{message}. </p>
          </div>
        )}
      </Blocks>
    </section>
  );
}
