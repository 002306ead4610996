import { useCallback, useMemo, useRef, useState, type ReactNode, type RefObject } from 'react';
import { formatBytes, listInWords, plural } from '../../common/text/wording';
import { downloadSnapshot } from '../../state/library/downloads';
import {
  redundantCount,
  shortFingerprint,
  storedBytes,
  type SnapshotRecord,
  type StoredSource,
} from '../../state/library/library';
import { START } from '../../state/navigation/address';
import { useApp } from '../hooks/useApp';
import { useAsync } from '../hooks/useAsync';
import { useCommitted } from '../hooks/useCommitted';
import { useStoredKeys } from '../hooks/useStoredKeys';
import { DeleteButton } from '../ui/controls/DeleteButton';
import { IconButton } from '../ui/controls/Icon';
import { Blocks } from '../ui/deferred/Blocks';
import { formatTime } from '../ui/text/time';

export function SnapshotList({ source }: { readonly source: StoredSource }): ReactNode {
  const { library } = useApp();
  const listRef = useRef<HTMLDivElement>(null);
  const storedKeys = useStoredKeys(source.id);
  const redundant = useMemo(() => redundantCount(source), [source]);
  const question =
    source.snapshots.length > 1 ? 'Delete it?' : `Delete ${listInWords(['it', 'its source', ...storedKeys])}?`;
  return (
    <div ref={listRef} tabIndex={-1} className="snapshot-list">
      {redundant > 0 && (
        <p className="row snapshot-thinning">
          <span className="count spacer">
            Keep only the named, the oldest, the newest two and the last of each day:
          </span>
          <DeleteButton
            what="old snapshots"
            question={`Delete ${plural(redundant, 'snapshot')}?`}
            focusAfter={listRef}
            onDelete={() => void library.thinOut(source)}
          >
            Thin out
          </DeleteButton>
        </p>
      )}
      <Blocks items={source.snapshots} itemHeight={62}>
        {(snapshot) => <SnapshotRow key={snapshot.id} snapshot={snapshot} question={question} listRef={listRef} />}
      </Blocks>
      <p className="snapshot-space count">
        They take {formatBytes(storedBytes([source]))}, compressed. <Eviction />
      </p>
    </div>
  );
}

function Eviction(): ReactNode {
  const { persistence } = useApp().platform;
  const [answer, setAnswer] = useState<boolean>();
  const { value: wasGranted } = useAsync(useCallback(() => persistence.isGranted(), [persistence]));
  if (answer ?? wasGranted) return 'The browser has agreed not to evict them.';
  return (
    <>
      The browser may evict them when it runs short of space: “Export all” on the start page makes a copy.{' '}
      {answer === undefined ? (
        <button className="button small" onClick={() => void persistence.request().then(setAnswer)}>
          Ask it not to
        </button>
      ) : (
        'It declined to protect them.'
      )}
    </>
  );
}

interface RowProps {
  readonly snapshot: SnapshotRecord;
  readonly question: string;
  readonly listRef: RefObject<HTMLElement | null>;
}

function SnapshotRow({ snapshot, question, listRef }: RowProps): ReactNode {
  const app = useApp();
  const { id, source, name = '', takenAt, fingerprint, definitionCount } = snapshot;
  const time = formatTime(takenAt);
  const nameBox = useCommitted(name, (text) => void app.library.nameSnapshot(id, text));
  return (
    <div className="snapshot row">
      <div className="spacer">
        <input
          className="field small"
          aria-label={`Name of the snapshot of ${time}`}
          placeholder="Name this snapshot"
          maxLength={200}
          {...nameBox}
          // Watch must not delete it while its name is being typed.
          onFocus={() => snapshot.watch && !name && void app.library.nameSnapshot(id, '')}
        />
        <p className="count">
          {time} · <code title={`SHA-256 of the sorted SDL: ${fingerprint}`}>{shortFingerprint(fingerprint)}</code> ·{' '}
          {plural(definitionCount, 'definition')}
        </p>
      </div>
      <a
        className="button small"
        href={app.navigation.href({ ...START, source, snapshot: id })}
        aria-label={`Open the snapshot of ${time}`}
      >
        Open
      </a>
      <IconButton
        icon="compare"
        label={`Compare from the snapshot of ${time}`}
        onClick={() => app.navigation.navigate({ from: id }, 'replace')}
      />
      <IconButton
        icon="download"
        label={`Download the snapshot of ${time}`}
        onClick={() => downloadSnapshot(app, snapshot)}
      />
      <DeleteButton
        what={`the snapshot of ${time}`}
        question={question}
        focusAfter={listRef}
        onDelete={() => void app.library.deleteSnapshot(snapshot)}
      />
    </div>
  );
}
