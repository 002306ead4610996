import { useMemo, type ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { describeCount } from '../../../analysis/changes/describeCount';
import type { Problem } from '../../../common/problem';
import { plural } from '../../../common/wording';
import { describeOmissions, WHOLE_SDL } from '../../../state/sdl';
import { navigate, type OpenSchema } from '../../../state/session';
import { formatAddress, withoutViewParameters } from '../../../state/navigation/address';
import { Icon } from '../../ui/Icon';
import { lazyComponent } from '../../ui/lazy';
import { useHref } from '../../ui/links';
import { Popover } from '../../ui/controls/Popover';
import { ProblemText } from '../../ui/states/ProblemText';
import { Age } from '../../ui/time';
import { useSession } from '../../hooks/useSession';
import { LoadProgress } from '../intake/LoadProgress';

const NoteList = lazyComponent(async () => (await import('./NoteList')).NoteList);

/** What a reader should know about the open schema, said quietly. */
export function Notices({ open }: { readonly open: OpenSchema }): ReactNode {
  const { staleness, notKept, news, validationNotes } = useSession(
    useShallow((state) => ({
      staleness: state.staleness,
      notKept: state.notKept,
      news: state.news,
      validationNotes: state.validationNotes,
    })),
  );
  const notes = useMemo(() => [...open.catalog.pack.notes, ...validationNotes], [open.catalog, validationNotes]);
  const changesHref = useHref('changes');
  return (
    <>
      <Omissions />
      <span className="row" aria-live="polite">
        {news && (
          <a className="badge" data-tone={news.breaking > 0 ? 'danger' : 'success'} href={changesHref}>
            {describeCount(news)}
          </a>
        )}
        {staleness && <Trouble label="Could not refresh: showing the stored copy" problem={staleness} />}
        {notKept && <Trouble label="This schema was not kept" problem={notKept} />}
      </span>
      {notes.length > 0 && (
        <Popover label={plural(notes.length, 'note')} name="Schema notes">
          <NoteList notes={notes} />
        </Popover>
      )}
      <Freshness open={open} />
    </>
  );
}

function Trouble({ label, problem }: { readonly label: string; readonly problem: Problem }): ReactNode {
  return (
    <Popover label={label} name="Cause" tone="warning">
      <ProblemText problem={problem} />
    </Popover>
  );
}

function Omissions(): ReactNode {
  const omissions = useSession(({ address }) => describeOmissions(address));
  if (omissions === undefined) return null;
  return (
    <button
      className="button quiet small"
      data-tone="warning"
      title="Go back to the whole SDL"
      onClick={() => navigate(WHOLE_SDL)}
    >
      <span className="clipped">Copying a part: {omissions}</span>
      <Icon name="close" />
    </button>
  );
}

function Freshness({ open }: { readonly open: OpenSchema }): ReactNode {
  const isLoading = useSession(({ load }) => load !== undefined && load.mode !== 'quiet');
  const newest = useSession(({ address }) => formatAddress({ ...withoutViewParameters(address), snapshot: undefined }));
  if (isLoading) return <LoadProgress />;
  const age = <Age since={open.receivedAt} />;
  if (open.snapshot === undefined) return <span className="faint">Loaded {age}</span>;
  return (
    <a className="badge" data-tone="warning" href={newest}>
      Snapshot taken {age}: go to the newest
    </a>
  );
}
