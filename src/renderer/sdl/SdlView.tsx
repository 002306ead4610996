import { openSearchPanel } from '@codemirror/search';
import { EditorView } from '@codemirror/view';
import { use, useCallback, useEffect, useEffectEvent, useRef, type ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { sdlOptionsOf } from '../../state/navigation/sdlOptions';
import type { OpenSchema } from '../../state/source/OpenSchema';
import { buildText } from '../editor/buildText';
import { LinkQueryContext, useAddress, useTypeIndex } from '../hooks/useApp';
import { useWriter, useAsync } from '../hooks/useAsync';
import { Empty } from '../ui/states/Empty';
import { sdlLanguage } from './sdlLanguage';
import { SdlMap } from './SdlMap';
import { SdlText } from './SdlText';
import { SdlToolbar } from './SdlToolbar';

export function SdlView({ open }: { readonly open: OpenSchema }): ReactNode {
  const typeIndex = useTypeIndex();
  const writer = useWriter();
  const address = useAddress();
  const options = useAddress(useShallow(sdlOptionsOf));
  const query = use(LinkQueryContext);
  const view = useRef<EditorView>(null);

  const { value, problem } = useAsync(
    useCallback(
      async (signal) => {
        const sdl = await writer.sdl(options);
        const map = new SdlMap(sdl);
        return {
          bytes: sdl.bytes,
          map,
          options,
          doc: await buildText(sdl.text, signal),
          language: sdlLanguage(map, typeIndex, query),
        };
      },
      [writer, typeIndex, options, query],
    ),
  );

  // A refresh changes neither the address nor the options, and so leaves the scroll alone.
  const scrollToAddress = useEffectEvent((): void => {
    const anchor = address.coordinate && value?.map.positionOf(typeIndex.locate(address.coordinate));
    if (typeof anchor !== 'number') return;
    view.current?.dispatch({
      selection: { anchor },
      effects: EditorView.scrollIntoView(anchor, { y: 'start', yMargin: 90 }),
    });
  });
  useEffect(() => scrollToAddress(), [address, value?.options]);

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
        open={open}
        bytes={value?.bytes}
        lines={value && value.doc.lines - 1}
        onFind={() => view.current && openSearchPanel(view.current)}
      />
      {problem && (
        <Empty title={problem.title}>
          {problem.quote} {problem.advice}
        </Empty>
      )}
      {value && (
        <SdlText
          options={value.options}
          text={value.map.text}
          doc={value.doc}
          language={value.language}
          viewRef={view}
        />
      )}
    </>
  );
}
