import { Compartment, EditorState, type Extension, type Text } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { useLayoutEffect, useRef, useState, type ReactNode, type RefObject } from 'react';
import type { SdlOptions } from '../../analysis/slice/shapeSchema';
import { Editor } from '../editor/Editor';
import { basics, readOnly } from '../editor/extensions';
import { textChanges } from '../editor/textChanges';
import { usePreference } from '../hooks/useApp';

interface Props {
  readonly options: SdlOptions;
  readonly text: string;
  /** The same text, already split into lines. */
  readonly doc: Text;
  readonly language: Extension;
  readonly viewRef: RefObject<EditorView | null>;
}

const [languageSlot, wrappingSlot] = [new Compartment(), new Compartment()];

/** A read-only editor that takes a refreshed text as an edit, so that scroll, folds and Find survive. */
export function SdlText({ options, text, doc, language, viewRef }: Props): ReactNode {
  const [state] = useState(() =>
    EditorState.create({
      doc,
      extensions: [languageSlot.of(language), wrappingSlot.of([]), basics('Schema in SDL'), readOnly],
    }),
  );
  const shown = useRef({ options, text, language });
  useLayoutEffect(() => {
    if (shown.current.language === language) return;
    const { current: before } = shown;
    const isRefresh = before.options === options;
    const changes = isRefresh
      ? textChanges(before.text, text).map(({ from, to, start, end }) => ({ from, to, insert: doc.slice(start, end) }))
      : { from: 0, to: before.text.length, insert: doc };
    viewRef.current?.dispatch({
      changes,
      effects: languageSlot.reconfigure(language),
      ...(!isRefresh && { selection: { anchor: 0 }, scrollIntoView: true }),
    });
    shown.current = { options, text, language };
  }, [options, text, doc, language, viewRef]);
  const wrapsLines = usePreference('wrapsLines');
  useLayoutEffect(
    () => viewRef.current?.dispatch({ effects: wrappingSlot.reconfigure(wrapsLines ? EditorView.lineWrapping : []) }),
    [wrapsLines, viewRef],
  );
  return <Editor state={state} viewRef={viewRef} />;
}
