import './RunView.css';
import { redo, undo } from '@codemirror/commands';
import type { EditorView } from '@codemirror/view';
import { useCallback, useImperativeHandle, useRef, type ReactNode } from 'react';
import type { OpenSchema } from '../../state/source/OpenSchema';
import { reveal } from '../editor/extensions';
import { useApp, usePreference } from '../hooks/useApp';
import { useAsync } from '../hooks/useAsync';
import { useShell } from '../hooks/useShell';
import { Splitter } from '../ui/controls/Splitter';
import { OperationEditor, VariablesEditor } from './DraftEditors';
import { EarlierDrafts } from './EarlierDrafts';
import { NeededHeaders } from './NeededHeaders';
import { Response } from './response/Response';
import { RunToolbar } from './RunToolbar';
import { SendTo } from './SendTo';
import { SubscriptionSettings } from './SubscriptionSettings';
import { Uploads } from './Uploads';
import { RunContext, useChosenOperation, useRun } from './useRun';
import { VariablesForm } from './variables/VariablesForm';
import { useTryIt } from './useTryIt';

export function RunView({ open: { source } }: { readonly open: OpenSchema }): ReactNode {
  const { openRun } = useApp();
  const { value: run, problem } = useAsync(useCallback(() => openRun(source), [openRun, source]));
  if (problem !== undefined) throw new Error(problem.quote ?? problem.title);
  return (
    run && (
      <RunContext value={run}>
        <RunPanes />
      </RunContext>
    )
  );
}

function RunPanes(): ReactNode {
  const { destination, send } = useRun();
  const requestPane = useRef<HTMLDivElement>(null);
  const width = usePreference('editorWidth');
  const { chosen } = useChosenOperation();
  const editor = useRef<EditorView>(null);
  useImperativeHandle(
    useShell().undoRef,
    () => (isRedo: boolean) => void (editor.current && (isRedo ? redo : undo)(editor.current)),
  );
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
      // A box commits its text on this key first, so what is on screen is what is sent.
      onKeyDown={(event) => {
        if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
        event.preventDefault();
        void send();
      }}
    >
      <h1 className="unseen">Run</h1>
      <RunToolbar />
      {destination.needsEndpoint() && <SendTo />}
      <NeededHeaders />
      <div className="run-panes">
        <div ref={requestPane} className="run-request" style={{ width }}>
          <EarlierDrafts />
          <OperationEditor viewRef={editor} />
          <div className="run-variables">
            <h2 className="run-heading">Variables</h2>
            <VariablesForm />
            <VariablesEditor />
          </div>
          <Uploads />
          {chosen?.operation === 'subscription' && <SubscriptionSettings />}
        </div>
        <Splitter name="editorWidth" label="Width of the editor" side="left" paneRef={requestPane} />
        <Response onLocation={showLocation} />
      </div>
    </div>
  );
}
