import { startTransition, useEffect, useState } from 'react';
import { afterPaint } from '../../platform/scheduler';

/** False until the component has been on screen, for parts that should not hold up the rest. */
export function useAfterPaint(): boolean {
  const [isPainted, setIsPainted] = useState(false);
  useEffect(() => {
    void afterPaint().then(() => startTransition(() => setIsPainted(true)));
  }, []);
  return isPainted;
}
