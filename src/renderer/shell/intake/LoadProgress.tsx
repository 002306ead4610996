import './LoadProgress.css';
import type { ReactNode } from 'react';
import { formatBytes } from '../../../common/wording';
import { cancelLoad } from '../../../state/load';
import { focusMain } from '../../ui/focusMain';
import { useSession } from '../../hooks/useSession';

export function LoadProgress(): ReactNode {
  const load = useSession((state) => state.load);
  if (load === undefined || load.mode === 'quiet') return null;
  return (
    <div className="load-progress">
      <span className="spinner" />
      <output className="clipped">Loading {load.label}</output>
      {load.bytes > 0 && <span className="count">{formatBytes(load.bytes)}</span>}
      <button
        className="button small"
        onClick={() => {
          focusMain();
          cancelLoad();
        }}
      >
        Cancel
      </button>
    </div>
  );
}
