import './LoadProgress.css';
import type { ReactNode } from 'react';
import { useStore } from 'zustand/react';
import { formatBytes } from '../../../common/text/wording';
import type { OpenSchema } from '../../../state/source/OpenSchema';
import { awaitedLoad } from '../../../state/source/source';
import { useApp, useSource } from '../../hooks/useApp';
import { useShell } from '../../hooks/useShell';

/** The load that the user is waiting for, if there is one. */
export function LoadProgress({ children }: { readonly children?: ReactNode }): ReactNode {
  const load = useSource(awaitedLoad);
  return load ? <Progress load={load}>{children}</Progress> : children;
}

function Progress({ load, children }: { readonly load: OpenSchema; readonly children?: ReactNode }): ReactNode {
  const { focusMain } = useShell();
  const { source } = useApp();
  const phase = useStore(load.store, (state) => state.phase);
  if (phase.name === 'ready') return children;
  return (
    <div className="load-progress">
      <span className="spinner" />
      <output className="clipped">Loading {load.label}</output>
      {phase.name === 'loading' && phase.bytes > 0 && <span className="count">{formatBytes(phase.bytes)}</span>}
      <button
        className="button small"
        onClick={() => {
          focusMain();
          source.cancel();
        }}
      >
        Cancel
      </button>
    </div>
  );
}
