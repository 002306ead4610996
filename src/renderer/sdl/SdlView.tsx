import { openSearchPanel } from '@codemirror/search';
import { EditorState } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { use, useCallback, useEffect, useRef, type ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { sdlOf, sdlOptionsOf } from '../../state/sdl';
import type { OpenSchema } from '../../state/session';
import { Empty } from '../ui/states/Empty';
import { useAsync } from '../hooks/useAsync';
import { LinkQueryContext, useSession } from '../hooks/useSession';
import { buildText } from '../editor/buildText';
import { Editor } from '../editor/Editor';
import { basics, readOnly } from '../editor/extensions';
import { sdlLanguage } from './sdlLanguage';
import { SdlMap } from './SdlMap';
import { SdlToolbar } from './SdlToolbar';

export function SdlView({ open: { catalog } }: { readonly open: OpenSchema }): ReactNode {
  const address = useSession((state) => state.address);
  const options = useSession(useShallow((state) => sdlOptionsOf(state.address)));
  const query = use(LinkQueryContext);
  const view = useRef<EditorView>(null);

  const { value, problem } = useAsync(
    useCallback(
      async (signal) => {
        const sdl = await sdlOf(catalog, options);
        const map = new SdlMap(sdl);
        const extensions = [sdlLanguage(map, catalog, query), basics('Schema in SDL'), readOnly];
        return {
          bytes: sdl.bytes,
          map,
          state: EditorState.create({ doc: await buildText(sdl.text, signal), extensions }),
        };
      },
      [catalog, options, query],
    ),
  );

  useEffect(() => {
    const anchor = address.coordinate && value?.map.positionOf(catalog.locate(address.coordinate));
    if (typeof anchor !== 'number') return;
    view.current?.dispatch({
      selection: { anchor },
      effects: EditorView.scrollIntoView(anchor, { y: 'start', yMargin: 90 }),
    });
  }, [address, catalog, value]);

  // The browser's own Find would see only the lines on screen.
  useEffect(() => {
    const find = (event: KeyboardEvent): void => {
      if (event.key !== 'f' || !(event.ctrlKey || event.metaKey) || event.defaultPrevented || !view.current) return;
      event.preventDefault();
      openSearchPanel(view.current);
    };
    addEventListener('keydown', find);
    return () => removeEventListener('keydown', find);
  }, []);

  return (
    <>
      <h1 className="unseen">SDL</h1>
      <SdlToolbar
        bytes={value?.bytes}
        lines={value && value.state.doc.lines - 1}
        onFind={() => view.current && openSearchPanel(view.current)}
      />
      {problem && <Empty title={problem.title}>{problem.advice}</Empty>}
      {value && <Editor state={value.state} viewRef={view} />}
    </>
  );
}
