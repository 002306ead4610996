import type { EditorView } from '@codemirror/view';
import { useEffect, type RefObject } from 'react';
import { useAddress, useApp } from '../hooks/useApp';
import { useAnalyser } from '../hooks/useAsync';
import { useRun } from './useRun';

/** Turns the address's coordinate or operation into a draft, and then drops it, so that a reload keeps the edits. It runs nothing. */
export function useTryIt(editor: RefObject<EditorView | null>): void {
  const analyser = useAnalyser();
  const { navigation, toasts } = useApp();
  const { draft } = useRun();
  const { coordinate, path = 0, operation: query, operationName } = useAddress();
  useEffect(() => {
    const asking = query
      ? analyser.exampleVariables(query).then((variables) => ({ query, variables, operationName }))
      : coordinate && analyser.operation(coordinate, path);
    if (!asking) return undefined;
    const wanted = new AbortController();
    asking.then((text) => {
      if (wanted.signal.aborted) return;
      if (text === undefined)
        toasts.showToast(`No root leads to ${coordinate}, so no operation can ask for it.`, 'warning');
      else draft.replace(text);
      editor.current?.focus();
      navigation.navigate(
        { coordinate: undefined, path: undefined, operation: undefined, operationName: undefined },
        'replace',
      );
    }, toasts.showError);
    return () => wanted.abort();
  }, [analyser, coordinate, path, query, operationName, editor, navigation, toasts, draft]);
}
