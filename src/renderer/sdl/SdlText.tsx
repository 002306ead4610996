import { Compartment, EditorState, type Extension, type Text } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import { useLayoutEffect, useRef, useState, type ReactNode, type RefObject } from 'react';
import { Editor } from '../editor/Editor';
import { basics, readOnly } from '../editor/extensions';
import { textChanges } from './textChanges';

interface Props {
  readonly text: string;
  /** The same text, already split into lines. */
  readonly doc: Text;
  readonly language: Extension;
  readonly viewRef: RefObject<EditorView | null>;
}

const languageSlot = new Compartment();

/** A read-only editor that takes a refreshed text as an edit, so that scroll, folds and Find survive. */
export function SdlText({ text, doc, language, viewRef }: Props): ReactNode {
  const [state] = useState(() =>
    EditorState.create({ doc, extensions: [languageSlot.of(language), basics('Schema in SDL'), readOnly] }),
  );
  const shown = useRef({ text, language });
  useLayoutEffect(() => {
    if (shown.current.language === language) return;
    const changes = textChanges(shown.current.text, text).map(({ from, to, start, end }) => ({
      from,
      to,
      insert: doc.slice(start, end),
    }));
    viewRef.current?.dispatch({ changes, effects: languageSlot.reconfigure(language) });
    shown.current = { text, language };
  }, [text, doc, language, viewRef]);
  return <Editor state={state} viewRef={viewRef} />;
}
