import './LoadProgress.css';
import type { ReactNode } from 'react';
import { formatBytes } from '../../../common/wording';
import { useApp, useSource } from '../../hooks/useApp';
import { useShell } from '../../hooks/useShell';

export function LoadProgress(): ReactNode {
  const { focusMain } = useShell();
  const { source } = useApp();
  const load = useSource((state) => state.load);
  if (load === undefined || load.mode === 'background') return null;
  return (
    <div className="load-progress">
      <span className="spinner" />
      <output className="clipped">Loading {load.label}</output>
      {load.bytes > 0 && <span className="count">{formatBytes(load.bytes)}</span>}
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
