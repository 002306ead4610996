import { memo, useCallback, useMemo, type ReactNode } from 'react';
import { useStore } from 'zustand/react';
import { useShallow } from 'zustand/react/shallow';
import { describeCount } from '../../../analysis/changes/describeCount';
import type { Problem } from '../../../common/problem';
import { formatBytes, listInWords, plural } from '../../../common/wording';
import { isIncomplete } from '../../../schema/note';
import { withoutViewParameters } from '../../../state/navigation/address';
import { describeOmissions, sdlOptionsOf, WHOLE_SDL } from '../../../state/navigation/sdlOptions';
import type { OpenSchema } from '../../../state/source/sourceStore';
import { useAddress, useApp, useCatalog, useSource } from '../../hooks/useApp';
import { useAsync } from '../../hooks/useAsync';
import { Popover } from '../../ui/controls/Popover';
import { Icon } from '../../ui/Icon';
import { lazyComponent } from '../../ui/lazy';
import { ProblemText } from '../../ui/states/ProblemText';
import { Age } from '../../ui/time';
import { LoadProgress } from '../intake/LoadProgress';
import { FederationControls } from './FederationControls';

const RicherCommand = lazyComponent(async () => (await import('../intake/CurlRescue')).RicherCommand);
const NoteList = lazyComponent(async () => (await import('./NoteList')).NoteList);

const INCOMPLETE: Problem = {
  title: 'Definitions with syntax errors were skipped, so this schema and its SDL are incomplete.',
  advice: 'The notes give the place of each error. Correct them, and open the schema again.',
};

/** What a reader should know about the open schema, said quietly. */
export const Notices = memo(function Notices({ open }: { readonly open: OpenSchema }): ReactNode {
  const { refreshError, missingCredentials, saveError, changeCount } = useSource((state) => state);
  const { analysis, navigation, host, watch } = useApp();
  const validationNotes = useStore(analysis.store);
  const isWatching = useStore(watch.store);
  const richer = useSource((state) => state.richerRescue);
  const notes = useMemo(() => [...open.catalog.pack.notes, ...validationNotes], [open.catalog, validationNotes]);
  const changesHref = useAddress(
    (address) =>
      changeCount &&
      navigation.href({
        ...withoutViewParameters(address),
        view: 'changes',
        coordinate: undefined,
        from: changeCount.from,
        to: changeCount.to,
      }),
  );
  return (
    <>
      <FederationControls open={open} />
      <Omissions />
      {isIncomplete(notes) && <Warning label="Incomplete schema" problem={INCOMPLETE} />}
      <span className="row" aria-live="polite">
        {changeCount && host.views.includes('changes') && (
          <a className="badge" data-tone={changeCount.breaking > 0 ? 'danger' : 'success'} href={changesHref}>
            {describeCount(changeCount)}
          </a>
        )}
        {refreshError && (
          <Warning
            label={
              isWatching && refreshError.isCors
                ? 'Watch cannot work: CORS blocks this page'
                : 'Could not refresh: showing the stored copy'
            }
            problem={refreshError}
          />
        )}
        {missingCredentials && <NotRefreshed missing={listInWords(missingCredentials)} />}
        {saveError && <Warning label="This schema was not saved" problem={saveError} />}
      </span>
      {(notes.length > 0 || richer) && (
        <Popover label={plural(notes.length + (richer ? 1 : 0), 'note')} name="Schema notes">
          {richer && <RicherCommand rescue={richer} />}
          <NoteList notes={notes} />
        </Popover>
      )}
      <Freshness open={open} />
    </>
  );
});

function NotRefreshed({ missing }: { readonly missing: string }): ReactNode {
  const problem = {
    title: `This copy was taken with ${missing}, which this tab does not send.`,
    advice: 'Without them the server may show less. Add them under Headers, or press Refresh to load it without them.',
  };
  return <Warning label={`Not refreshed: it needs ${missing}`} problem={problem} />;
}

function Warning({ label, problem }: { readonly label: string; readonly problem: Problem }): ReactNode {
  return (
    <Popover label={label} name="Cause" tone="warning">
      <ProblemText problem={problem} />
    </Popover>
  );
}

function Omissions(): ReactNode {
  const { navigation } = useApp();
  const omissions = useAddress((address) => describeOmissions(address));
  const { analysis } = useApp();
  const catalog = useCatalog();
  const options = useAddress(useShallow(sdlOptionsOf));
  const { value: bytes } = useAsync(
    useCallback(
      async () => (omissions === undefined ? undefined : (await analysis.print(catalog, options)).bytes),
      [analysis, catalog, options, omissions],
    ),
  );
  if (omissions === undefined) return null;
  return (
    <>
      <button
        className="button quiet small"
        data-tone="warning"
        title="Go back to the whole SDL"
        onClick={() => navigation.navigate(WHOLE_SDL)}
      >
        <span className="clipped">Copying a part: {omissions}</span>
        <Icon name="close" />
      </button>
      {bytes !== undefined && <span className="count">{formatBytes(bytes)}</span>}
    </>
  );
}

function Freshness({ open }: { readonly open: OpenSchema }): ReactNode {
  const { navigation } = useApp();
  const isLoading = useSource(({ load }) => load !== undefined && load.mode !== 'background');
  const newest = useAddress(
    (address) => open.snapshot && navigation.href({ ...withoutViewParameters(address), snapshot: undefined }),
  );
  if (isLoading) return <LoadProgress />;
  const age = <Age since={open.receivedAt} />;
  if (open.snapshot === undefined) return <span className="faint">Loaded {age}</span>;
  return (
    <a className="badge" data-tone="warning" href={newest}>
      Snapshot taken {age}: go to the newest
    </a>
  );
}
