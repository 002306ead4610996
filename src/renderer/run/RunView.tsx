import './RunView.css';
import type { EditorView } from '@codemirror/view';
import { useRef, type ReactNode } from 'react';
import { useStore } from 'zustand/react';
import { draft, restoreDraft } from '../../state/run/drafts';
import { runDraft } from '../../state/run/running';
import { needsEndpoint } from '../../state/run/target';
import type { OpenSchema } from '../../state/session';
import { Splitter } from '../ui/controls/Splitter';
import { usePreference } from '../hooks/useSession';
import { reveal } from '../editor/extensions';
import { OperationEditor, VariablesEditor } from './DraftEditors';
import { Response } from './response/Response';
import { RunToolbar } from './RunToolbar';
import { SendTo } from './SendTo';
import { SubscriptionSettings } from './SubscriptionSettings';
import { useChosenOperation } from './useChosenOperation';
import { useTryIt } from './useTryIt';

export function RunView({ open: { source } }: { readonly open: OpenSchema }): ReactNode {
  const width = usePreference('editorWidth');
  const hasEarlier = useStore(draft, ({ earlier }) => earlier.length > 0);
  const { chosen } = useChosenOperation();
  const editor = useRef<EditorView>(null);
  useTryIt(editor);

  const showLocation = (line: number, column: number): void => {
    const view = editor.current;
    if (view === null) return;
    const { from, to } = view.state.doc.line(Math.min(line, view.state.doc.lines));
    const position = Math.min(from + column - 1, to);
    reveal(view, position, view.state.wordAt(position)?.to);
  };

  return (
    <div
      className="run-view"
      onKeyDownCapture={(event) => {
        if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
        event.preventDefault();
        event.stopPropagation();
        if (!event.repeat) runDraft(source);
      }}
    >
      <h1 className="unseen">Run</h1>
      <RunToolbar source={source} />
      {needsEndpoint(source) && <SendTo />}
      <div className="run-panes">
        <div className="run-request" style={{ width }}>
          {hasEarlier && (
            <p className="run-earlier row">
              <span className="spacer">Your earlier draft is kept.</span>
              <button className="button small" onClick={restoreDraft}>
                Bring it back
              </button>
            </p>
          )}
          <OperationEditor viewRef={editor} />
          <div className="run-variables">
            <h2 className="run-heading">Variables</h2>
            <VariablesEditor />
          </div>
          {chosen?.operation === 'subscription' && <SubscriptionSettings source={source} />}
        </div>
        <Splitter name="editorWidth" label="Width of the editor" side="left" />
        <Response onLocation={showLocation} />
      </div>
    </div>
  );
}
