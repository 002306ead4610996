import { completeVariables } from './completeVariables';
import { autocompletion, closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { history, historyKeymap, isolateHistory } from '@codemirror/commands';
import { json, jsonParseLinter } from '@codemirror/lang-json';
import { bracketMatching, indentOnInput } from '@codemirror/language';
import { linter } from '@codemirror/lint';
import { Annotation, EditorState, type Extension } from '@codemirror/state';
import { EditorView, keymap, placeholder } from '@codemirror/view';
import { graphql, updateSchema } from 'cm6-graphql';
import { useEffect, useRef, useState, type ReactNode, type RefObject } from 'react';
import { afterPaint } from '../../platform/scheduler';
import { hintsFor } from '../../state/run/hints';
import { Editor } from '../editor/Editor';
import { basics, grammarColours } from '../editor/extensions';
import { textChanges } from '../editor/textChanges';
import { useApp, useTypeIndex } from '../hooks/useApp';
import { coordinateAtCursor, showPageAtCursor } from './pageAtCursor';
import { useRun } from './useRun';

type ViewRef = RefObject<EditorView | null>;

/** Marks a change that came from the draft, and so need not go back to it. */
const fromDraft = Annotation.define<boolean>();

const checkJson = jsonParseLinter();

export function OperationEditor({ viewRef }: { readonly viewRef: ViewRef }): ReactNode {
  const shown = useTypeIndex();
  // A subgraph answers `_entities` and `_service`, though its SDL may leave them out.
  const typeIndex = (shown.head.federation?.role === 'subgraph' && shown.alternate) || shown;
  const { navigation } = useApp();
  const { draft } = useRun();
  const state = useDraftState('query', viewRef, () => [
    keymap.of([
      { key: 'Alt-Enter', run: showPageAtCursor },
      { key: 'Shift-Alt-f', run: () => Boolean(draft.format()) },
    ]),
    graphql(undefined, {
      onShowInDocs: (field, _type, parent) => {
        const coordinate = viewRef.current && coordinateAtCursor(viewRef.current, field, parent);
        if (coordinate) navigation.openPage(coordinate);
      },
    }),
    autocompletion({ icons: false }),
    linter(null, { markerFilter: (found, { doc }) => (/^[ \t]*[^#\s]/m.test(doc.toString()) ? [...found] : []) }),
    placeholder('Write an operation, tick some fields, or choose “Try it” on any field.'),
    basics('Operation'),
  ]);
  useEffect(() => {
    const wanted = new AbortController();
    void afterPaint()
      .then(() => hintsFor(typeIndex))
      .then((hints) => wanted.signal.aborted || (viewRef.current && updateSchema(viewRef.current, hints)));
    return () => wanted.abort();
  }, [typeIndex, viewRef]);
  return <Editor state={state} viewRef={viewRef} />;
}

export function VariablesEditor(): ReactNode {
  const viewRef = useRef<EditorView>(null);
  const { draft } = useRun();
  const typeIndex = useTypeIndex();
  // The editor is made once, and the schema may be refreshed under it.
  const types = useRef(typeIndex);
  useEffect(() => void (types.current = typeIndex), [typeIndex]);
  const state = useDraftState('variables', viewRef, () => [
    autocompletion({
      icons: false,
      override: [
        (context) => completeVariables(context, draft.store.getState(), (name) => types.current.definition(name)),
      ],
    }),
    json(),
    linter((view) => (view.state.doc.toString().trim() === '' ? [] : checkJson(view))),
    placeholder('{}'),
    basics('Variables'),
  ]);
  return <Editor state={state} viewRef={viewRef} />;
}

/** Ties an editor to one text of the draft, both ways. A replaced draft is a change like any other, so Undo works. */
function useDraftState(part: 'query' | 'variables', viewRef: ViewRef, own: () => Extension): EditorState {
  const { draft } = useRun();
  const [state] = useState(() => {
    const saving = EditorView.updateListener.of((update) => {
      const isTyped = update.docChanged && !update.transactions.some((one) => one.annotation(fromDraft));
      if (isTyped) draft.edit({ [part]: update.state.doc.toString(), isEdited: true });
    });
    const editing = [
      history(),
      closeBrackets(),
      bracketMatching(),
      indentOnInput(),
      EditorView.lineWrapping,
      keymap.of([...closeBracketsKeymap, ...historyKeymap]),
    ];
    return EditorState.create({
      doc: draft.store.getState()[part],
      extensions: [editing, own(), grammarColours, saving],
    });
  });
  useEffect(
    () =>
      draft.store.subscribe(({ [part]: insert }) => {
        const view = viewRef.current;
        if (view === null || view.state.doc.toString() === insert) return;
        view.dispatch({
          changes: textChanges(view.state.doc.toString(), insert).map(({ from, to, start, end }) => ({
            from,
            to,
            insert: insert.slice(start, end),
          })),
          annotations: [fromDraft.of(true), isolateHistory.of('full')],
        });
      }),
    [draft, part, viewRef],
  );
  return state;
}
