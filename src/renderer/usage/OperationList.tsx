import { Blocks } from '../ui/deferred/Blocks';
import { useOpenInRun } from './useUsage';
import type { ReactNode } from 'react';
import type { OperationRef, UsingOperation } from '../../analysis/usage/Usage';
import './usage.css';

export function OperationList({
  operations,
}: {
  readonly operations: readonly (OperationRef & Partial<UsingOperation>)[];
}): ReactNode {
  const openInRun = useOpenInRun();
  return (
    <Blocks items={operations} itemHeight={28}>
      {(one) => (
        <div key={one.index} className="usage-operation">
          <code className="clipped">
            <span className="faint">{one.operation}</span> {one.name}
          </code>{' '}
          {one.isPossible && (
            <span className="badge" title="It may pass this in a variable, or reach it through an interface">
              may use it
            </span>
          )}{' '}
          <span className="count clipped spacer" title={one.file}>
            {one.file}:{one.line}
          </span>
          {openInRun && (
            <button
              className="button quiet small"
              aria-label={`Open ${one.name} in Run`}
              onClick={() => openInRun(one)}
            >
              Open in Run
            </button>
          )}
        </div>
      )}
    </Blocks>
  );
}
