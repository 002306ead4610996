import { useCallback, useEffect, useMemo, useState, type ReactNode } from 'react';
import { fileStem } from '../../common/sources/sourceLabel';
import type { OpenSchema } from '../../state/source/OpenSchema';
import { useAddress, useApp, useTypeIndex } from '../hooks/useApp';
import { useAnalysis } from '../hooks/useAsync';
import { Checkbox } from '../ui/controls/Checkbox';
import { Diagram } from './Diagram';

/** The map of the whole API. What is on it is in the address. */
export function MapView({ open }: { readonly open: OpenSchema }): ReactNode {
  const { navigate } = useApp().navigation;
  const { types: chosen, showsInputs = false, coordinate, subgraph } = useAddress();
  const [resets, setResets] = useState(0);
  const starting = useAnalysis(useCallback((analyser) => analyser.startingTypes(subgraph), [subgraph]));
  const typeIndex = useTypeIndex();
  const centre = coordinate && typeIndex.locate(coordinate).definition;
  const results = useResults(coordinate);
  const listed = chosen?.split(',').filter(Boolean) ?? starting;
  const joined = listed && [...new Set([...listed, ...(centre ? [centre] : []), ...results])].join(',');
  const types = useMemo(() => joined?.split(',').filter(Boolean), [joined]);

  // A type from the list or from search stays when the next one is picked.
  const isNew = types !== undefined && centre !== undefined && types.length > (listed?.length ?? 0);
  useEffect(() => {
    if (isNew) navigate({ types: types.join(',') }, 'replace');
  }, [isNew, types, navigate]);

  return (
    <>
      <h1 className="unseen">Map</h1>
      {types && (
        <Diagram
          key={resets}
          label="Map of the schema"
          fileName={`${fileStem(open.label)}-map`}
          types={types}
          centre={centre}
          showsInputs={showsInputs}
          subgraph={subgraph}
          isWholeView
          onChange={(next) => navigate({ types: next.join(','), coordinate: undefined })}
        >
          <Checkbox isChecked={showsInputs} onChange={(isOn) => navigate({ showsInputs: isOn }, 'replace')}>
            Inputs
          </Checkbox>
          {types.length > 0 && (
            <button className="button quiet small" onClick={() => navigate({ types: '', coordinate: undefined })}>
              Clear
            </button>
          )}
          {chosen !== undefined && (
            <button
              className="button quiet small"
              onClick={() => {
                setResets(resets + 1);
                navigate({ types: undefined, coordinate: undefined });
              }}
            >
              Reset
            </button>
          )}
        </Diagram>
      )}
    </>
  );
}

/** The types that an addressed field gives. */
function useResults(coordinate: string | undefined): readonly string[] {
  const found = useAnalysis(
    useCallback(async (analyser) => ({ coordinate, types: await analyser.resultsOf(coordinate ?? '') }), [coordinate]),
  );
  return found !== undefined && found.coordinate === coordinate ? found.types : [];
}
