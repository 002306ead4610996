import { createContext, use, useMemo } from 'react';
import { useStore } from 'zustand/react';
import type { Destination, DestinationState } from '../../state/run/destination';
import { chosenOperation, operationsIn, type NamedOperation } from '../../state/run/operations';
import type { Run } from '../../state/run/run';
import { useApp, useSchemaState } from '../hooks/useApp';

export const RunContext = createContext<Run | undefined>(undefined);

export function useRun(): Run {
  const run = use(RunContext);
  if (run === undefined) throw new Error('The Run view is not open.');
  return run;
}

/** The destination, rendered again whenever anything that it is derived from changes. */
export function useDestination(): Destination & DestinationState {
  const { destination } = useRun();
  useStore(useApp().credentials.store);
  useSchemaState(({ options }) => options);
  return { ...destination, ...useStore(destination.store) };
}

/** The draft's operations, and the one that would run. */
export function useChosenOperation(): { operations: NamedOperation[]; chosen?: NamedOperation } {
  const { draft } = useRun();
  const query = useStore(draft.store, (state) => state.query);
  const name = useStore(draft.store, (state) => state.operationName);
  const operations = useMemo(() => operationsIn(query), [query]);
  return { operations, chosen: chosenOperation(operations, name) };
}
