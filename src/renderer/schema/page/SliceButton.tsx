import type { ReactNode } from 'react';
import { sliceCoordinates, TASK_DEPTH } from '../../../schema/coordinate';
import { useAddress, useApp } from '../../hooks/useApp';

export function SliceButton({ coordinate }: { readonly coordinate: string }): ReactNode {
  const { navigation, site } = useApp();
  const named = sliceCoordinates(useAddress((address) => address.slice));
  if (!site.can.inspect) return null;
  const isSliced = named.includes(coordinate);
  const toggled = isSliced ? named.filter((one) => one !== coordinate) : [...named, coordinate];
  // A type is a step further on than the root field that gives it.
  const start = named.length === 0 && { depth: coordinate.includes('.') ? TASK_DEPTH : TASK_DEPTH - 1 };
  return (
    <button
      className="button quiet small"
      aria-pressed={isSliced}
      title={`Copy SDL will give ${coordinate} and what it depends on`}
      onClick={() => navigation.navigate({ slice: toggled.join(',') || undefined, ...start }, 'replace')}
    >
      {isSliced ? 'In the slice' : 'Add to slice'}
    </button>
  );
}
