import type { EditorView } from '@codemirror/view';
import { useEffect, type RefObject } from 'react';
import { examplesOf } from '../../common/config/docs';
import type { OperationText } from '../../state/run/operations';
import { useAddress, useApp } from '../hooks/useApp';
import { useAnalyser } from '../hooks/useAsync';
import { useRun } from './useRun';

/** Turns the address's coordinate, example or operation into a draft, and then drops it, so that a reload keeps the edits. It runs nothing. */
export function useTryIt(editor: RefObject<EditorView | null>): void {
  const analyser = useAnalyser();
  const { navigation, toasts, site } = useApp();
  const { draft } = useRun();
  const { coordinate, path = 0, example, operation: query, operationName } = useAddress();
  useEffect(() => {
    if (!query && !coordinate && example === undefined) return undefined;
    async function textToTry(): Promise<OperationText | undefined> {
      if (query) return { query, variables: await analyser.exampleVariables(query), operationName };
      const docs = await site.fetchDocs();
      const own = coordinate ? examplesOf(docs, coordinate)[0] : docs.examples[example ?? 0];
      if (own !== undefined) return { query: own.query, variables: own.variables };
      return coordinate ? analyser.operation(coordinate, path) : undefined;
    }
    const wanted = new AbortController();
    textToTry().then((text) => {
      if (wanted.signal.aborted) return;
      if (text === undefined)
        toasts.showToast(
          coordinate
            ? `No root leads to ${coordinate}, so no operation can ask for it.`
            : 'This site has no such example.',
          'warning',
        );
      else draft.replace(text);
      editor.current?.focus();
      navigation.navigate(
        { coordinate: undefined, path: undefined, example: undefined, operation: undefined, operationName: undefined },
        'replace',
      );
    }, toasts.showError);
    return () => wanted.abort();
  }, [analyser, coordinate, path, example, query, operationName, editor, site, navigation, toasts, draft]);
}
