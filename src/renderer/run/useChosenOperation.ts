import { useMemo } from 'react';
import { useStore } from 'zustand/react';
import { draft } from '../../state/run/drafts';
import { chosenOperation, operationsIn, type NamedOperation } from '../../state/run/operations';

/** The draft's operations, and the one that would run. */
export function useChosenOperation(): { operations: NamedOperation[]; chosen?: NamedOperation } {
  const query = useStore(draft, (state) => state.query);
  const name = useStore(draft, (state) => state.operationName);
  const operations = useMemo(() => operationsIn(query), [query]);
  return { operations, chosen: chosenOperation(operations, name) };
}
