import { StyleModule } from 'style-mod';
import '../styles/syntax.css';
import './Editor.css';
import type { EditorState } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { useLayoutEffect, useRef, type ReactNode, type RefObject } from 'react';

// In a document, CodeMirror writes a <style>, which a strict Content-Security-Policy blocks. In a shadow root it
// adopts a style sheet, which no policy blocks. So the document is given what it made for a shadow root.
const shadowRoot = document.createElement('div').attachShadow({ mode: 'open' });
StyleModule.mount(shadowRoot, []);
Object.assign(document, shadowRoot);

interface Props {
  /** Another state starts the editor afresh. */
  readonly state: EditorState;
  readonly viewRef?: RefObject<EditorView | null>;
}

export function Editor({ state, viewRef }: Props): ReactNode {
  const parent = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const view = new EditorView({ state, parent: parent.current as HTMLDivElement });
    if (viewRef) viewRef.current = view;
    return () => view.destroy();
  }, [state, viewRef]);
  return <div ref={parent} className="editor" />;
}
