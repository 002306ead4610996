import { useCallback, type ReactNode } from 'react';
import { formatBytes, plural } from '../../common/wording';
import { formatAddress, START } from '../../state/navigation/address';
import {
  deleteSnapshot,
  downloadSnapshot,
  nameSnapshot,
  shortFingerprint,
  storedBytes,
  type SnapshotRecord,
  type StoredSource,
} from '../../state/library';
import { Blocks } from '../ui/Blocks';
import { DeleteButton } from '../ui/controls/DeleteButton';
import { IconButton } from '../ui/Icon';
import { formatTime } from '../ui/time';
import { useAsync } from '../hooks/useAsync';

export function SnapshotList({ source }: { readonly source: StoredSource }): ReactNode {
  const { value: isPersistent } = useAsync(useCallback(async () => navigator.storage?.persisted?.(), []));
  return (
    <>
      <Blocks items={source.snapshots} itemHeight={62}>
        {(snapshot) => <SnapshotRow key={snapshot.id} snapshot={snapshot} />}
      </Blocks>
      <p className="snapshot-space count">
        They take {formatBytes(storedBytes([source]))}, compressed.{' '}
        {isPersistent
          ? 'The browser has agreed not to evict them.'
          : 'The browser may evict them when it runs short of space: “Export all” on the start page keeps a copy.'}
      </p>
    </>
  );
}

function SnapshotRow({ snapshot }: { readonly snapshot: SnapshotRecord }): ReactNode {
  const { id, source, name = '', takenAt, fingerprint, definitionCount } = snapshot;
  const time = formatTime(takenAt);
  return (
    <div className="snapshot row">
      <div className="spacer">
        <input
          className="field small"
          aria-label={`Name of the snapshot of ${time}`}
          placeholder="Name this snapshot"
          defaultValue={name}
          maxLength={200}
          onBlur={({ target }) => target.value !== name && nameSnapshot(id, target.value)}
          onKeyDown={({ key, currentTarget }) => key === 'Enter' && nameSnapshot(id, currentTarget.value)}
        />
        <p className="count">
          {time} · <code title={`SHA-256 of the sorted SDL: ${fingerprint}`}>{shortFingerprint(fingerprint)}</code> ·{' '}
          {plural(definitionCount, 'definition')}
        </p>
      </div>
      <a
        className="button small"
        href={formatAddress({ ...START, source, snapshot: id })}
        aria-label={`Open the snapshot of ${time}`}
      >
        Open
      </a>
      <IconButton
        icon="download"
        label={`Download the snapshot of ${time}`}
        onClick={() => downloadSnapshot(snapshot)}
      />
      <DeleteButton what={`the snapshot of ${time}`} question="Delete it?" onDelete={() => deleteSnapshot(snapshot)} />
    </div>
  );
}
