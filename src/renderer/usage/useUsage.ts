import type { RemoteUsage } from '../../state/source/OpenSchema';
import { withoutViewParameters } from '../../state/navigation/address';
import { useCallback } from 'react';
import { useAnalysis } from '../hooks/useAsync';
import { useOpenSchema, useSchemaState, useApp } from '../hooks/useApp';
import type { OperationRef } from '../../analysis/usage/Usage';

/** Asks about the operations of the open source, again whenever `question` is another function. Nothing where it has none. */
export function useUsage<T>(question: (usage: RemoteUsage) => Promise<T>): T | undefined {
  const open = useOpenSchema();
  const operations = useSchemaState((state) => state.operations);
  return useAnalysis(
    useCallback(async () => operations && question(open.usage(operations)), [open, operations, question]),
  );
}

/** Gives the function that opens an operation in Run, with its fragments. Nothing where there is no Run. */
export function useOpenInRun(): ((operation: OperationRef) => void) | undefined {
  const { site, navigation, openRun, toasts } = useApp();
  const open = useOpenSchema();
  async function openInRun({ index }: OperationRef): Promise<void> {
    const { operations } = open.state;
    if (operations === undefined) return;
    const [query, run] = await Promise.all([open.usage(operations).textOf(index), openRun(open.source)]);
    run.draft.replace({ query, variables: await open.analyser(undefined).exampleVariables(query) });
    navigation.navigate({ ...withoutViewParameters(navigation.store.getState()), view: 'run', coordinate: undefined });
  }
  return site.views.includes('run') ? (operation) => void openInRun(operation).catch(toasts.showError) : undefined;
}
