import './SchemaView.css';
import { useDeferredValue, useMemo, useRef, type ReactNode } from 'react';
import type { OpenSchema } from '../../state/session';
import { Boundary } from '../ui/states/Boundary';
import { lazyComponent } from '../ui/lazy';
import { Splitter } from '../ui/controls/Splitter';
import { useAfterPaint } from '../hooks/useAfterPaint';
import { usePreference, useSession } from '../hooks/useSession';
import { MissingPage } from './type/MissingPage';
import { Overview } from './overview/Overview';
import { TypePage } from './type/TypePage';
import { usePlace } from './usePlace';

const DefinitionSdl = lazyComponent(async () => (await import('./DefinitionSdl')).DefinitionSdl);

export function SchemaView({ open }: { readonly open: OpenSchema }): ReactNode {
  const { catalog } = open;
  const { coordinate, showsGraph } = useSession((state) => state.address);
  const sdlWidth = usePreference('sdlWidth');
  const place = useMemo(
    () => (coordinate === undefined ? undefined : catalog.locate(coordinate)),
    [catalog, coordinate],
  );
  const definition = place && catalog.definition(place.definition);
  // The page paints first, and its SDL follows.
  const printed = useDeferredValue(definition);
  const isPainted = useAfterPaint();
  const scroller = useRef<HTMLDivElement>(null);
  usePlace(scroller, coordinate);

  return (
    <div className="schema-view" data-graph={showsGraph}>
      <div ref={scroller} className="schema-view-page scroller">
        <div>
          {place === undefined && <Overview open={open} />}
          {place && !definition && <MissingPage key={place.definition} name={place.definition} />}
          {place && definition && (
            <TypePage key={definition.name} definition={definition} place={place} showsGraph={showsGraph} />
          )}
        </div>
      </div>
      {definition && (
        <>
          <Splitter name="sdlWidth" label="Width of the SDL pane" side="right" />
          <div className="schema-view-sdl" style={{ width: sdlWidth }}>
            <Boundary resetKey={printed}>
              {isPainted && printed && <DefinitionSdl key={printed.name} definition={printed} />}
            </Boundary>
          </div>
        </>
      )}
    </div>
  );
}
