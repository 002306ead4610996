import { useCallback, useState, type ReactNode } from 'react';
import { useAnalysis } from '../hooks/useAsync';
import { Diagram } from './Diagram';

/** The graph on a type's page: the type among its neighbours. */
export function Graph({ name }: { readonly name: string }): ReactNode {
  const starting = useAnalysis(useCallback((analyser) => analyser.withNeighbours(name, []), [name]));
  const [chosen, setChosen] = useState<readonly string[]>();
  const types = chosen ?? starting;
  return (
    types && <Diagram label={`Graph of ${name}`} fileName={name} types={types} centre={name} onChange={setChosen} />
  );
}
