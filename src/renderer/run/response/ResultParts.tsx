import { json } from '@codemirror/lang-json';
import { EditorState } from '@codemirror/state';
import { highlightActiveLine, type EditorView } from '@codemirror/view';
import { useCallback, useRef, type ReactNode, type RefObject } from 'react';
import { formatNumber } from '../../../common/text/wording';
import type { Result } from '../../../state/run/run';
import { buildText } from '../../editor/buildText';
import { Editor } from '../../editor/Editor';
import { basics, grammarColours, readOnly, reveal } from '../../editor/extensions';
import { useApp } from '../../hooks/useApp';
import { useAsync } from '../../hooks/useAsync';
import { Fold } from '../../ui/controls/Fold';
import { IconButton } from '../../ui/controls/Icon';
import { Blocks } from '../../ui/deferred/Blocks';
import { locatePath } from './locatePath';
import type { OnLocation } from './Response';

/** Beyond this, parsing for colours would stall the page after a jump. */
const COLOURED_UP_TO = 1_000_000;

/** Errors, data and extensions, each apart. */
export function ResultParts({
  result: { data, errors, extensions },
  onLocation,
}: {
  readonly result: Result;
  readonly onLocation: OnLocation;
}): ReactNode {
  const { output } = useApp();
  const dataView = useRef<EditorView>(null);
  return (
    <>
      {errors.length > 0 && (
        <div className="response-errors scroller" tabIndex={0} role="group" aria-label="Errors">
          <h2 className="run-heading">
            Errors <span className="count">{formatNumber(errors.length)}</span>
          </h2>
          <Blocks items={errors} itemHeight={64}>
            {({ message, locations, path, extensions: details }, index) => (
              <div key={index} className="response-error">
                <p>{message}</p>
                <div className="row">
                  {locations.map(({ line, column }, at) => (
                    <button key={at} className="button small" onClick={() => onLocation(line, column)}>
                      Line {line}, column {column}
                    </button>
                  ))}
                  {path.length > 0 && (
                    <button
                      className="button small"
                      title="Show it in the data"
                      disabled={data === undefined}
                      onClick={() => dataView.current && reveal(dataView.current, locatePath(data ?? '', path))}
                    >
                      <code className="clipped">{path.join('.')}</code>
                    </button>
                  )}
                </div>
                {details !== undefined && <pre>{details}</pre>}
              </div>
            )}
          </Blocks>
        </div>
      )}
      {data !== undefined && (
        <>
          <div className="run-heading row">
            <h2 className="spacer">Data</h2>
            <IconButton icon="copy" label="Copy the data" onClick={() => output.copy('the data', data)} />
          </div>
          <JsonViewer label="Data" text={data} viewRef={dataView} />
        </>
      )}
      {extensions !== undefined && (
        <Fold className="response-extensions" summary="Extensions" isOpenAtFirst={extensions.length < 400}>
          <JsonViewer label="Extensions" text={extensions} />
        </Fold>
      )}
    </>
  );
}

function JsonViewer({
  label,
  text,
  viewRef,
}: {
  readonly label: string;
  readonly text: string;
  readonly viewRef?: RefObject<EditorView | null>;
}): ReactNode {
  const { value: state } = useAsync(
    useCallback(
      async (signal) => {
        const colours = text.length <= COLOURED_UP_TO ? [json(), grammarColours] : [];
        return EditorState.create({
          doc: await buildText(text, signal),
          extensions: [basics(label), readOnly, highlightActiveLine(), colours],
        });
      },
      [label, text],
    ),
  );
  return state && <Editor state={state} viewRef={viewRef} />;
}
