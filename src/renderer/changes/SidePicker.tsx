import { useId, type ReactNode } from 'react';
import type { SourceId } from '../../common/sources/source';
import { shortFingerprint, type Side, type SnapshotRecord, type StoredSource } from '../../state/library/library';
import { FileButton } from '../ui/controls/FileButton';
import { formatTime } from '../ui/text/time';

interface Props {
  readonly label: string;
  readonly side: Side | undefined;
  readonly sources: readonly StoredSource[];
  readonly own: SourceId;
  readonly onChoose: (side: Side) => void;
}

/** A menu cannot be windowed. The list of snapshots reaches the older ones. */
const NEWEST_OFFERED = 50;

/** Picks one side of a comparison: a snapshot of any source, or a file. */
export function SidePicker({ label, side, sources, own, onChoose }: Props): ReactNode {
  const id = useId();
  const isOffered = (snapshot: SnapshotRecord, index: number, all: readonly SnapshotRecord[]): boolean =>
    index < NEWEST_OFFERED || index === all.length - 1 || snapshot.name !== undefined || snapshot.id === side;
  const isListed = sources.some(({ snapshots }) => snapshots.some((snapshot) => snapshot.id === side));
  return (
    <span className="side-picker">
      <label htmlFor={id}>{label}</label>
      <select
        id={id}
        className="field small"
        value={isListed ? String(side) : ''}
        onChange={({ target }) => onChoose(target.value)}
      >
        {!isListed && (
          <option value="" disabled>
            {side === undefined ? 'Choose…' : describeSide(side, sources)}
          </option>
        )}
        {sources
          .toSorted((a, b) => Number(b.id === own) - Number(a.id === own))
          .map((source) => (
            <optgroup key={source.id} label={source.label}>
              {source.snapshots.filter(isOffered).map((snapshot) => (
                <option key={snapshot.id} value={snapshot.id}>
                  {source.id === own ? '' : `${source.label} · `}
                  {describeSnapshot(snapshot)}
                </option>
              ))}
            </optgroup>
          ))}
      </select>
      <FileButton onFile={onChoose}>
        <span className="unseen">{label}</span> File…
      </FileButton>
    </span>
  );
}

export function describeSide(side: Side, sources: readonly StoredSource[]): string {
  if (typeof side !== 'string') return side.name;
  const source = sources.find(({ snapshots }) => snapshots.some(({ id }) => id === side));
  const snapshot = source?.snapshots.find(({ id }) => id === side);
  return source && snapshot ? `${source.label} · ${describeSnapshot(snapshot)}` : 'A snapshot that is not stored here';
}

function describeSnapshot({ name, takenAt, fingerprint }: SnapshotRecord): string {
  return `${name ?? formatTime(takenAt)} · ${shortFingerprint(fingerprint)}`;
}
