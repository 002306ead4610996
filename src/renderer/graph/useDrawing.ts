import { useAnalysis } from '../hooks/useAsync';
import { useRef, useCallback, useEffect } from 'react';
import type { Drawing } from '../../analysis/map/geometry';
import type { MapRequest } from '../../analysis/map/mapCards';
import { type LayoutEngine, layOut } from '../../analysis/map/layOut';
import { once } from '../../common/async/once';
import Elk from 'elkjs/lib/elk-api';
import elkUrl from 'elkjs/lib/elk-worker.min.js?url';

const LOAD_FAILURE = 'The map’s layout engine failed to load. Check your connection, and reload the page.';

/** ELK keeps nothing between layouts, so one worker serves every schema. */
const layoutEngine = once((): LayoutEngine => {
  const worker = new Worker(elkUrl);
  const elk = new Elk({ workerFactory: () => worker, algorithms: ['layered'] });
  const failure = new Promise<never>((_, reject) =>
    worker.addEventListener('error', () => reject(new Error(LOAD_FAILURE))),
  );
  return { layout: (graph) => Promise.race([elk.layout(graph), failure]) };
});

/** The cards for a request, laid out. Each layout starts from the one before, so that cards stay near their places. */
export function useDrawing({ types, expanded, showsInputs, subgraph }: MapRequest): Drawing | undefined {
  const previous = useRef<Drawing>(undefined);
  const drawing = useAnalysis(
    useCallback(
      async (analyser) =>
        layOut(
          layoutEngine(),
          await analyser.mapCards({ types, expanded, showsInputs, subgraph }),
          previous.current?.cards,
        ),
      [types, expanded, showsInputs, subgraph],
    ),
  );
  useEffect(() => void (previous.current = drawing), [drawing]);
  return drawing;
}
