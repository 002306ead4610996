import type { EditorView } from '@codemirror/view';
import { useEffect, type RefObject } from 'react';
import { useAddress, useApp } from '../hooks/useApp';
import { useAnalyser } from '../hooks/useAsync';
import { useRun } from './useRun';

/** Turns the address's coordinate into a draft, and then drops it, so that a reload keeps the edits. It runs nothing. */
export function useTryIt(editor: RefObject<EditorView | null>): void {
  const analyser = useAnalyser();
  const { navigation, toasts } = useApp();
  const run = useRun();
  const { coordinate, path = 0 } = useAddress();
  useEffect(() => {
    if (coordinate === undefined) return undefined;
    const wanted = new AbortController();
    analyser.operation(coordinate, path).then((operation) => {
      if (wanted.signal.aborted) return;
      if (operation === undefined) {
        toasts.showToast(`No root leads to ${coordinate}, so no operation can ask for it.`, 'warning');
      } else {
        run.draft.replace(operation);
        run.clearResponse();
      }
      editor.current?.focus();
      navigation.navigate({ coordinate: undefined, path: undefined }, 'replace');
    }, toasts.showError);
    return () => wanted.abort();
  }, [analyser, coordinate, path, editor, navigation, toasts, run]);
}
