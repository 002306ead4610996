import './ChangesView.css';
import { useState, type ReactNode } from 'react';
import { isLive } from '../../common/source';
import { formatQuery, withoutViewParameters, START } from '../../state/navigation/address';
import type { Side, StoredSource } from '../../state/library';
import { navigate, type OpenSchema } from '../../state/session';
import { Empty } from '../ui/states/Empty';
import { Popover } from '../ui/controls/Popover';
import { plural } from '../../common/wording';
import { useSession } from '../hooks/useSession';
import { useSources } from '../hooks/useSources';
import { ComparisonPanes } from './ComparisonPanes';
import { describeSide, SidePicker } from './SidePicker';
import { SnapshotList } from './SnapshotList';

type End = 'from' | 'to';

const NONE: readonly StoredSource[] = [];

export function ChangesView({ open }: { readonly open: OpenSchema }): ReactNode {
  const address = useSession((state) => state.address);
  const { value: sources = NONE, problem, isPending } = useSources();
  const isKeeping = useSession(({ keeping }) => keeping > 0);
  // A file cannot go into the address.
  const [files, setFiles] = useState<Partial<Record<End, File>>>({});
  const own = sources.find(({ id }) => id === open.source);
  const ids = own?.snapshots.map(({ id }) => id) ?? [];
  const to = files.to ?? address.to ?? open.snapshot ?? ids[0];
  const from = files.from ?? address.from ?? ids[typeof to === 'string' ? ids.indexOf(to) + 1 : 0];

  // A change links into the schema that holds its coordinate. A file has no address, so there the open one serves.
  const queryOf = (side: Side): string => {
    const source = sources.find(({ snapshots }) => snapshots.some(({ id }) => id === side));
    const isOpen = source === undefined || side === (open.snapshot ?? ids[0]);
    return formatQuery(
      isOpen ? withoutViewParameters(address) : { ...START, source: source.id, snapshot: String(side) },
    );
  };

  const picker = (end: End, side: Side | undefined): ReactNode => {
    const choose = (chosen: Side): void => {
      setFiles({ ...files, [end]: typeof chosen === 'string' ? undefined : chosen });
      if (typeof chosen === 'string') navigate({ [end]: chosen }, 'replace');
    };
    return (
      <SidePicker
        label={end === 'from' ? 'From' : 'To'}
        side={side}
        sources={sources}
        own={open.source}
        onChoose={choose}
      />
    );
  };

  return (
    <>
      <h1 className="unseen">Changes</h1>
      <div className="toolbar changes-bar">
        {picker('from', from)}
        {picker('to', to)}
        <span className="spacer" />
        {own && (
          <Popover label={plural(own.snapshots.length, 'snapshot')} name="Snapshots">
            <SnapshotList source={own} />
          </Popover>
        )}
      </div>
      {from !== undefined && to !== undefined ? (
        <ComparisonPanes
          from={from}
          to={to}
          labels={[describeSide(from, sources), describeSide(to, sources)]}
          queries={{ from: queryOf(from), to: queryOf(to) }}
        />
      ) : problem ? (
        <Empty title={problem.title}>{problem.advice} You can still compare two files.</Empty>
      ) : (
        !isPending && !isKeeping && <NothingToCompare open={open} count={ids.length} />
      )}
    </>
  );
}

function NothingToCompare({ open, count }: { readonly open: OpenSchema; readonly count: number }): ReactNode {
  const title =
    count === 0
      ? 'No snapshot of this source is stored'
      : count === 1
        ? 'There is only one snapshot so far'
        : 'No snapshot is older than this one';
  return (
    <Empty title={title}>
      <p>
        {isLive(open.source)
          ? 'Press Refresh after the server has changed: each load that differs from the last adds a snapshot.'
          : 'Open a file of the same name again after it has changed, and that adds a second snapshot.'}
      </p>
      <p>To compare now, pick another source or a file under “From”.</p>
    </Empty>
  );
}
