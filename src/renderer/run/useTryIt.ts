import type { EditorView } from '@codemirror/view';
import { useEffect, type RefObject } from 'react';
import { analyse } from '../../state/analyst';
import { replaceDraft } from '../../state/run/drafts';
import { clearAnswer } from '../../state/run/running';
import { navigate } from '../../state/session';
import { say, sayProblem } from '../../state/toast';
import { useCatalog, useSession } from '../hooks/useSession';

/** Turns the address's coordinate into a draft, and then drops it, so that a reload keeps the edits. It runs nothing. */
export function useTryIt(editor: RefObject<EditorView | null>): void {
  const catalog = useCatalog();
  const { coordinate, path = 0 } = useSession((state) => state.address);
  useEffect(() => {
    if (coordinate === undefined) return undefined;
    const wanted = new AbortController();
    analyse(catalog, 'operation', coordinate, path).then((operation) => {
      if (wanted.signal.aborted) return;
      if (operation === undefined) {
        say(`No root leads to ${coordinate}, so no operation can ask for it.`, 'warning');
      } else {
        replaceDraft(operation);
        clearAnswer();
      }
      editor.current?.focus();
      navigate({ coordinate: undefined, path: undefined }, 'replace');
    }, sayProblem);
    return () => wanted.abort();
  }, [catalog, coordinate, path, editor]);
}
