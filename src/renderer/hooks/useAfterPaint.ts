import { useTypeIndex } from './useApp';
import { startTransition, useEffect, useState } from 'react';
import { afterPaint } from '../../platform/scheduler';
import { useWriting } from '../written/writing';

/** False until the component has been on screen, for parts that should not hold up the rest. */
export function useAfterPaint(isWanted: boolean = true): boolean {
  const [isPainted, setIsPainted] = useState(useWriting() !== undefined);
  useEffect(() => {
    if (isWanted) void afterPaint().then(() => startTransition(() => setIsPainted(true)));
  }, [isWanted]);
  return isPainted;
}

/** False until the full reading has been on screen. Before that, Copy and search need the processor more. */
export function useShowsDetails(): boolean {
  return useAfterPaint(!useTypeIndex().isOutline);
}
