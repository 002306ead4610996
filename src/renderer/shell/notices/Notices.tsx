import { AllowAccess } from '../loading/AllowAccess';
import { ProjectChooser, ProjectUrls } from './ProjectChooser';
import { memo, useCallback, useMemo, type ReactNode } from 'react';
import { useStore } from 'zustand/react';
import { useShallow } from 'zustand/react/shallow';
import { describeCount } from '../../../analysis/changes/describeCount';
import type { Problem } from '../../../common/errors/problem';
import { formatBytes, plural } from '../../../common/text/wording';
import { isIncomplete } from '../../../schema/note';
import { ledgerNotes } from '../../../schema/projectOperations';
import { sendsTheSame } from '../../../state/credentials/settings';
import { withoutViewParameters } from '../../../state/navigation/address';
import { describeOmissions, sdlOptionsOf, WHOLE_SDL } from '../../../state/navigation/sdlOptions';
import type { OpenSchema } from '../../../state/source/OpenSchema';
import { useAddress, useApp, useSchemaState, useTypeIndex } from '../../hooks/useApp';
import { useWriter, useAsync } from '../../hooks/useAsync';
import { Icon } from '../../ui/controls/Icon';
import { Popover } from '../../ui/controls/Popover';
import { ProblemText } from '../../ui/states/ProblemText';
import { Age } from '../../ui/text/time';
import { useBoxSettings } from '../endpointBox/useBoxSettings';
import { WiderCommand } from '../loading/CurlCommand';
import { LoadProgress } from '../loading/LoadProgress';
import { FederationControls } from './FederationControls';
import { NoteList } from './NoteList';
import { useValidationNotes } from './useValidationNotes';

const INCOMPLETE: Problem = {
  title: 'Something that a client could use is missing or in doubt, so this schema and its SDL are incomplete.',
  advice: 'The notes name each such part, and the cause.',
};

/** What a reader should know about the open schema, said quietly. */
export const Notices = memo(function Notices({ open }: { readonly open: OpenSchema }): ReactNode {
  const {
    refreshWarning,
    save,
    changes: changeCount,
    widerCommand: wider,
    project,
    operations,
  } = useSchemaState((state) => state);
  const { navigation, site, watch } = useApp();
  const validationNotes = useValidationNotes();
  const isWatching = useStore(watch.store);
  const { serialized } = useTypeIndex();
  const notes = useMemo(() => {
    const own = project?.project.schemas.find(({ name }) => name === project.chosen)?.notes ?? [];
    const ledger = ledgerNotes(operations?.skipped ?? project?.project.code.skipped);
    return [...serialized.notes, ...validationNotes, ...own, ...(project?.project.notes ?? []), ...ledger];
  }, [serialized, validationNotes, project, operations]);
  const urls = project?.project.urls ?? [];
  const settings = useBoxSettings(open.source);
  const [refresh, unsaved] = [refreshWarning, save.name === 'failed' ? save.warning : undefined].map((warning) =>
    warning?.problem.remedy === 'headers' && !sendsTheSame(warning.settings, settings) ? undefined : warning,
  );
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
      <ProjectChooser open={project} />
      <ReaderNotices />
      {isIncomplete(notes) && <WarningButton label="Incomplete schema" problem={INCOMPLETE} />}
      <span className="row" aria-live="polite">
        {changeCount && site.views.includes('changes') && (
          <a className="badge" data-tone={changeCount.breaking > 0 ? 'danger' : 'success'} href={changesHref}>
            {describeCount(changeCount)}
          </a>
        )}
        {refresh && (
          <WarningButton
            label={
              refresh.label ??
              (isWatching && refresh.problem.isCors
                ? 'Watch cannot work: CORS blocks this page'
                : 'Could not refresh: showing the stored copy')
            }
            problem={refresh.problem}
          />
        )}
        {unsaved && <WarningButton label="This schema was not saved" problem={unsaved.problem} />}
      </span>
      {(notes.length > 0 || wider) && (
        <Popover label={plural(notes.length + urls.length + (wider ? 1 : 0), 'note')} name="Schema notes">
          {wider && <WiderCommand curlFallback={wider} />}
          <NoteList notes={notes} />
          <ProjectUrls urls={urls} />
        </Popover>
      )}
      <LoadProgress>
        <Freshness open={open} />
      </LoadProgress>
    </>
  );
});

/** The part that a published site's reader sees too. */
export function ReaderNotices(): ReactNode {
  return (
    <>
      <FederationControls />
      <Omissions />
    </>
  );
}

function WarningButton({ label, problem }: { readonly label: string; readonly problem: Problem }): ReactNode {
  return (
    <Popover label={label} name="Cause" tone="warning">
      <ProblemText problem={problem}>
        {problem.needsAccessTo && (
          <p>
            <AllowAccess problem={problem} />
          </p>
        )}
      </ProblemText>
    </Popover>
  );
}

function Omissions(): ReactNode {
  const { navigation } = useApp();
  const omissions = useAddress((address) => describeOmissions(address));
  const writer = useWriter();
  const options = useAddress(useShallow(sdlOptionsOf));
  const { value: bytes } = useAsync(
    useCallback(
      async () => (omissions === undefined ? undefined : writer.sdlSize(options)),
      [writer, options, omissions],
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
  const age = <Age since={useSchemaState((state) => state.receivedAt)} />;
  const newest = useAddress(
    (address) => open.snapshot && navigation.href({ ...withoutViewParameters(address), snapshot: undefined }),
  );
  if (open.snapshot === undefined) return <span className="faint">Loaded {age}</span>;
  return (
    <a className="badge" data-tone="warning" href={newest}>
      Snapshot taken {age}: go to the newest
    </a>
  );
}
