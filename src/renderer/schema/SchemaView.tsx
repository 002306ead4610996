import { lazyComponent } from '../ui/deferred/lazy';
import './SchemaView.css';
import { useDeferredValue, useMemo, useRef, useState, type ReactNode } from 'react';
import type { OpenSchema } from '../../state/source/OpenSchema';
import { useShowsDetails } from '../hooks/useAfterPaint';
import { useAddress, usePreference, useTypeIndex } from '../hooks/useApp';
import { Splitter } from '../ui/controls/Splitter';
import { Boundary } from '../ui/states/Boundary';

import { findMember, rootOperation } from '../../schema/model';
import { OperationPage } from './operation/OperationPage';
import { Overview } from './overview/Overview';
import { AnchorsContext, createAnchors } from './page/anchors';
import { useScrollTarget } from './page/useScrollTarget';
import { MissingPage } from './type/MissingPage';
import { TypePage } from './type/TypePage';
import { DefinitionSdl } from './lazyDetails';

/** Its map needs d3. */
const TopicPage = lazyComponent(async () => (await import('./topic/TopicPage')).TopicPage);

/** The app gives the focus to a page's title. Without script, this lets the keys scroll it. */
const SCROLLS_BY_KEY = { tabIndex: -1, autoFocus: true };

export function SchemaView({ open }: { readonly open: OpenSchema }): ReactNode {
  const typeIndex = useTypeIndex();
  const { coordinate, showsGraph, topic } = useAddress();
  const sdlWidth = usePreference('sdlWidth');
  const target = useMemo(
    () => (coordinate === undefined ? undefined : typeIndex.locate(coordinate)),
    [typeIndex, coordinate],
  );
  const definition = target && typeIndex.definition(target.definition);
  const operation = definition && rootOperation(typeIndex.head.roots, definition.name);
  const field = operation && findMember(definition, target.member);
  // The page paints first, and its SDL follows.
  const printed = useDeferredValue(definition && coordinate);
  const showsDetails = useShowsDetails();
  const scroller = useRef<HTMLDivElement>(null);
  const sdlPane = useRef<HTMLDivElement>(null);
  const [anchors] = useState(createAnchors);
  useScrollTarget(scroller, anchors, coordinate ?? topic);

  return (
    <div className="schema-view" data-graph={showsGraph && !field}>
      <div ref={scroller} className="schema-view-page scroller" {...(import.meta.env.SSR && SCROLLS_BY_KEY)}>
        <div>
          <AnchorsContext value={anchors}>
            {target === undefined &&
              (topic === undefined ? <Overview open={open} /> : <TopicPage key={topic} name={topic} />)}
            {target && !definition && <MissingPage key={target.definition} name={target.definition} />}
            {field && (
              <OperationPage
                key={`${definition.name}.${field.name}`}
                root={definition}
                field={field}
                operation={operation}
                argument={target.argument}
              />
            )}
            {target && definition && !field && (
              <TypePage key={definition.name} definition={definition} target={target} showsGraph={showsGraph} />
            )}
          </AnchorsContext>
        </div>
      </div>
      {definition && !field && (
        <>
          <Splitter name="sdlWidth" label="Width of the SDL pane" side="right" paneRef={sdlPane} />
          <div ref={sdlPane} className="schema-view-sdl" style={import.meta.env.SSR ? undefined : { width: sdlWidth }}>
            <Boundary resetKey={printed}>
              {showsDetails && printed && <DefinitionSdl key={printed} coordinate={printed} />}
            </Boundary>
          </div>
        </>
      )}
    </div>
  );
}
