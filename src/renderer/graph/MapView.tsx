import { useCallback, useEffect, useMemo, type ReactNode } from 'react';
import { fileStem } from '../../common/sourceLabel';
import type { OpenSchema } from '../../state/source/sourceStore';
import { useAddress, useApp } from '../hooks/useApp';
import { useAnalysis } from '../hooks/useAsync';
import { Checkbox } from '../ui/controls/Checkbox';
import { Diagram } from './Diagram';

/** The map of the whole API. What is on it is in the address. */
export function MapView({ open }: { readonly open: OpenSchema }): ReactNode {
  const { navigate } = useApp().navigation;
  const { types: chosen, showsInputs = false, coordinate } = useAddress();
  const starting = useAnalysis(useCallback((analyser) => analyser.startingTypes(), []));
  const centre = coordinate && open.catalog.locate(coordinate).definition;
  const types = useMemo(() => {
    const listed = chosen?.split(',').filter(Boolean) ?? starting;
    return listed && [...new Set([...listed, ...(centre ? [centre] : [])])];
  }, [chosen, starting, centre]);

  // A type from the list or from search stays when the next one is picked.
  const isNew = types !== undefined && centre !== undefined && !(chosen?.split(',') ?? starting)?.includes(centre);
  useEffect(() => {
    if (isNew) navigate({ types: types.join(',') }, 'replace');
  }, [isNew, types, navigate]);

  return (
    <>
      <h1 className="unseen">Map</h1>
      {types && (
        <Diagram
          label="Map of the schema"
          fileName={`${fileStem(open.label)}-map`}
          types={types}
          centre={centre}
          showsInputs={showsInputs}
          isWholeView
          onChange={(next) => navigate({ types: next.join(','), coordinate: undefined })}
        >
          <Checkbox isChecked={showsInputs} onChange={(isOn) => navigate({ showsInputs: isOn }, 'replace')}>
            Inputs
          </Checkbox>
          {chosen !== undefined && (
            <button
              className="button quiet small"
              onClick={() => navigate({ types: undefined, coordinate: undefined })}
            >
              Reset
            </button>
          )}
        </Diagram>
      )}
    </>
  );
}
