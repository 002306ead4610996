import { useId, type ReactNode } from 'react';
import { VARIANTS } from '../../../schema/federation';
import { useAddress, useApp, useOpenSchema, useTypeIndex } from '../../hooks/useApp';

/** "Show as" and the filter by subgraph, where the schema has them. */
export function FederationControls(): ReactNode {
  const [usual, typeIndex] = [useOpenSchema().typeIndex, useTypeIndex()];
  const { navigate } = useApp().navigation;
  const subgraph = useAddress((address) => address.subgraph);
  const id = useId();
  const role = usual?.alternate && usual.head.federation?.role;
  const subgraphs = typeIndex.head.federation?.subgraphs ?? [];
  if (role === undefined) return null;
  const { names, alternate } = VARIANTS[role];
  return (
    <>
      {subgraphs.length > 1 && (
        <select
          className="field small"
          aria-label="Subgraph"
          value={subgraph ?? ''}
          onChange={({ target }) => navigate({ subgraph: target.value || undefined, types: undefined })}
        >
          <option value="">All subgraphs</option>
          {subgraphs.map((one) => (
            <option key={one.id}>{one.name}</option>
          ))}
        </select>
      )}
      <span className="choice">
        <label htmlFor={id}>Show as</label>
        <select
          id={id}
          className="field small"
          value={typeIndex === usual ? '' : alternate}
          onChange={({ target }) => navigate({ variant: target.value || undefined, subgraph: undefined })}
        >
          <option value="">{names[0]}</option>
          <option value={alternate}>{names[1]}</option>
        </select>
      </span>
    </>
  );
}
