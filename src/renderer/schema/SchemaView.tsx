import './SchemaView.css';
import { useDeferredValue, useMemo, useRef, useState, type ReactNode } from 'react';
import type { OpenSchema } from '../../state/source/OpenSchema';
import { useShowsDetails } from '../hooks/useAfterPaint';
import { useAbilities, useAddress, usePreference, useTypeIndex } from '../hooks/useApp';
import { Splitter } from '../ui/controls/Splitter';
import { Boundary } from '../ui/states/Boundary';

import { findMember } from '../../schema/model';
import { OperationPage } from './operation/OperationPage';
import { Overview } from './overview/Overview';
import { AnchorsContext, createAnchors } from './page/anchors';
import { useScrollTarget } from './page/useScrollTarget';
import { MissingPage } from './type/MissingPage';
import { TypePage } from './type/TypePage';
import { DefinitionSdl, TopicPage } from './lazyDetails';
import { GuidePage } from '../reference/lazyReference';

export function SchemaView({ open }: { readonly open: OpenSchema }): ReactNode {
  const typeIndex = useTypeIndex();
  const { coordinate, showsGraph, topic, guide, heading } = useAddress();
  const { scrollPanes } = useAbilities();
  const sdlWidth = usePreference('sdlWidth');
  const target = useMemo(
    () => (coordinate === undefined ? undefined : typeIndex.locate(coordinate)),
    [typeIndex, coordinate],
  );
  const definition = target && typeIndex.definition(target.definition);
  const operation = definition && target.member !== undefined ? typeIndex.operationOf(definition.name) : undefined;
  const field = definition && operation && findMember(definition, target.member);
  // The page paints first, and its SDL follows.
  const printed = useDeferredValue(definition && coordinate);
  const showsDetails = useShowsDetails();
  const scroller = useRef<HTMLDivElement>(null);
  const sdlPane = useRef<HTMLDivElement>(null);
  const [anchors] = useState(createAnchors);
  useScrollTarget(scroller, anchors, coordinate ?? topic ?? guide, heading);

  return (
    <div className="schema-view" data-graph={showsGraph && !field}>
      <div ref={scroller} className={scrollPanes ? 'schema-view-page scroller' : 'schema-view-page'}>
        <div>
          <AnchorsContext value={anchors}>
            {!target && topic !== undefined && <TopicPage key={topic} name={topic} />}
            {!target &&
              topic === undefined &&
              (guide ? <GuidePage key={guide} file={guide} /> : <Overview open={open} />)}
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
          {scrollPanes && <Splitter name="sdlWidth" label="Width of the SDL pane" side="right" paneRef={sdlPane} />}
          <div ref={sdlPane} className="schema-view-sdl" style={scrollPanes ? { width: sdlWidth } : undefined}>
            <Boundary resetKey={printed}>
              {showsDetails && printed && <DefinitionSdl key={printed} coordinate={printed} />}
            </Boundary>
          </div>
        </>
      )}
    </div>
  );
}
