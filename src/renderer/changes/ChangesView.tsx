import { AddOperations } from '../usage/AddOperations';
import './ChangesView.css';
import { useState, type ReactNode } from 'react';
import { plural } from '../../common/text/wording';
import type { Side, StoredSource } from '../../state/library/library';
import { START, withoutViewParameters } from '../../state/navigation/address';
import type { OpenSchema } from '../../state/source/OpenSchema';
import { useAddress, useApp, useSchemaState } from '../hooks/useApp';
import { useSources } from '../hooks/useSources';
import { Popover } from '../ui/controls/Popover';
import { Empty } from '../ui/states/Empty';
import { ComparisonPanes } from './ComparisonPanes';
import { describeSide, SidePicker } from './SidePicker';
import { SnapshotList } from './SnapshotList';

type End = 'from' | 'to';

const NONE: readonly StoredSource[] = [];

export function ChangesView({ open }: { readonly open: OpenSchema }): ReactNode {
  const address = useAddress();
  const { value: stored = NONE, problem, isPending } = useSources();
  const { navigation, site } = useApp();
  const sources = site.can.openOthers ? stored : stored.filter(({ id }) => id === open.source);
  const isSaving = useSchemaState(({ save }) => save.name === 'saving');
  const hasOperations = useSchemaState(({ operations }) => operations !== undefined);
  const savedAs = useSchemaState(() => open.savedAs);
  // A file cannot go into the address.
  const [files, setFiles] = useState<Partial<Record<End, File>>>({});
  const own = sources.find(({ id }) => id === open.source);
  const ids = own?.snapshots.map(({ id }) => id) ?? [];
  const to = files.to ?? address.to ?? open.snapshot ?? ids[0];
  const from = files.from ?? address.from ?? ids[typeof to === 'string' ? ids.indexOf(to) + 1 : 0];

  // A change links into the snapshot that holds its coordinate. A file has no address to link to.
  const queryOf = (side: Side): string | undefined => {
    if (side === savedAs) return navigation.query(withoutViewParameters(address));
    const source = sources.find(({ snapshots }) => snapshots.some(({ id }) => id === side));
    return (
      source && navigation.query({ ...START, variant: address.variant, source: source.id, snapshot: String(side) })
    );
  };

  const picker = (end: End, side: Side | undefined): ReactNode => {
    const choose = (chosen: Side): void => {
      setFiles({ ...files, [end]: typeof chosen === 'string' ? undefined : chosen });
      if (typeof chosen === 'string') navigation.navigate({ [end]: chosen }, 'replace');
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
        {!hasOperations && <AddOperations />}
        {own && (
          <Popover label={plural(own.snapshots.length, 'snapshot')} name="Snapshots">
            <SnapshotList source={own} />
          </Popover>
        )}
      </div>
      {from !== undefined && to !== undefined ? (
        <ComparisonPanes
          key={`${address.from} ${address.to} ${files.from?.lastModified} ${files.to?.lastModified}`}
          from={from}
          to={to}
          describe={(side) => describeSide(side, sources)}
          queryOf={queryOf}
        />
      ) : problem ? (
        <Empty title={problem.title}>{problem.advice} You can still compare two files.</Empty>
      ) : (
        !isPending && !isSaving && <NothingToCompare open={open} count={ids.length} />
      )}
    </>
  );
}

function NothingToCompare({ open, count }: { readonly open: OpenSchema; readonly count: number }): ReactNode {
  const { site } = useApp();
  const title =
    count === 0
      ? 'No snapshot of this source is stored'
      : count === 1
        ? 'There is only one snapshot so far'
        : 'No snapshot is older than this one';
  return (
    <Empty title={title}>
      <p>
        {site.canRefresh(open.source)
          ? 'Press Refresh after the server has changed: each load that differs from the last adds a snapshot.'
          : 'Open a file of the same name again after it has changed, and that adds a second snapshot.'}
      </p>
      <p>To compare now, pick another source or a file under “From”.</p>
    </Empty>
  );
}
