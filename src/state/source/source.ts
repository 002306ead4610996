import { followLink } from './links';
import type { OpenProject } from '../../schema/project';
import { chooseSchema, loadChosenFiles, loadFolder } from './loadProject';
import { roleOf } from '../../common/sources/projectFiles';
import type { LoadContext } from './load';
import { restoreProjectData, addOperations, followOperations, setOperations } from './projectData';
import type { Folder } from '../../platform/folders';
import { randomId } from '../../common/data/randomId';
import { problemOf } from '../../common/errors/problem';
import type { SourceId } from '../../common/sources/source';
import type { CurlFallback } from '../../endpoint/introspection/introspectionOptions';
import type { Platform } from '../../platform/Platform';
import { looksLikeSdl } from '../../read/files/looksLikeSdl';
import type { Deletion } from '../../storage/deleteSnapshots';
import type { WatchRun } from '../../storage/saveLoad';
import type { StartJob } from '../../worker/workers';
import type { CredentialStore } from '../credentials/credentials';
import type { EndpointForm } from '../credentials/endpointForm';
import type { Site } from '../site';
import type { Library } from '../library/library';
import { START } from '../navigation/address';
import type { Navigation } from '../navigation/navigation';
import type { ReadonlyStore } from '../ReadonlyStore';
import type { Toasts } from '../toasts';
import type { KnownOptions } from './knownOptions';
import { type FileIdentity, loadCurlOutput, loadFile } from './loadFiles';
import { openLive, refresh, refreshInBackground } from './loadLive';
import type { OpenSchema } from './OpenSchema';
import { openStored } from './openStored';
import { createSaves } from './saves';
import { createSlots, type SourceState, type Slots } from './slots';

/** What happened, for the owners whose state follows the open schema. */
export interface SourceEvents {
  /** Another source has come on screen. A refresh is not that. */
  readonly opened: (source: SourceId) => void;
  /** No schema is on screen any more. */
  readonly closed: () => void;
}

export interface SourceDependencies {
  readonly site: Site;
  readonly platform: Platform;
  readonly startJob: StartJob;
  readonly navigation: Navigation;
  readonly credentials: CredentialStore;
  readonly endpointForm: EndpointForm;
  readonly knownOptions: KnownOptions;
  readonly library: Library;
  readonly toasts: Toasts;
  readonly events: SourceEvents;
}

/** All that the user, Watch and other tabs can do to the open schema. */
export interface Source {
  readonly store: ReadonlyStore<SourceState>;
  readonly loadEndpoint: (endpoint: SourceId) => Promise<void>;
  /** With `versionOf`, the user has said that the files are a new version of that source. */
  readonly loadFiles: (files: readonly File[], versionOf?: SourceId) => Promise<void>;
  readonly loadFolder: (folder: Folder, versionOf?: SourceId) => Promise<void>;
  /** Opens the schema that `project` names as chosen. */
  readonly chooseSchema: (project: OpenProject) => Promise<void>;
  readonly addOperations: (folder: Folder) => Promise<void>;
  readonly removeOperations: () => Promise<void>;
  readonly loadText: (text: string) => Promise<void>;
  /** Asks the open source again, for everything. */
  readonly refresh: () => Promise<void>;
  /** Asks in the way that worked last time, unless that would disturb the user or falsify the history. */
  readonly refreshInBackground: (watch?: WatchRun) => Promise<void>;
  /** Opens what the address bar names. */
  readonly followLink: (isTraversal: boolean) => Promise<void>;
  readonly followDeletion: (deletion: Deletion) => Promise<void>;
  readonly followOperations: (source: SourceId) => Promise<void>;
  readonly cancel: () => void;
  /** Shows the failure of input that is refused before any load begins. */
  readonly fail: (error: unknown) => void;
  readonly dismissFailure: () => void;
  /** The user has copied a curl command, so what they next paste or drop is its output. */
  readonly expectReplyTo: (fallback: CurlFallback) => void;
  readonly awaitsReply: () => boolean;
}

/** How long after a curl command was copied a file may still be its output. */
const REPLY_MILLISECONDS = 15 * 60_000;

const FIXED = 'This page shows only its own schema.';

export function createSource(dependencies: SourceDependencies): Source {
  const { navigation, toasts, platform, site, events } = dependencies;
  const opened = (id: SourceId): void => {
    events.opened(id);
    void restoreProjectData(context, id);
  };
  const slots: Slots = createSlots({ ...dependencies, events: { ...events, opened } });
  const { getState } = slots.store;
  const saves = createSaves(dependencies, () => getState().current);
  const context: LoadContext = { ...dependencies, slots, saves };
  const fail = (error: unknown): void => slots.setFailure({ problem: problemOf(error) });
  let copied: { readonly endpoint: string; readonly at: number } | undefined;

  function awaitedCommand(): CurlFallback | undefined {
    const { failure, current } = getState();
    const offered = failure?.curlFallback ?? current?.state.widerCommand;
    const isRecent = copied !== undefined && platform.scheduler.now() - copied.at < REPLY_MILLISECONDS;
    return isRecent && offered?.endpoint === copied?.endpoint ? offered : undefined;
  }

  /** The user's own files or text: curl's output if that is awaited, and otherwise a source of their own. */
  async function loadGiven(files: readonly File[], identity: FileIdentity): Promise<void> {
    const [file, other] = files;
    const command = other === undefined ? awaitedCommand() : undefined;
    if (command && file && (await mayBeOutputOf(command, file, copied?.at))) {
      await loadCurlOutput(context, command, file);
      if (getState().failure === undefined) copied = undefined;
    } else if (!site.can.openOthers) toasts.showToast(FIXED, 'warning');
    else if (file !== undefined && other === undefined && roleOf(file.name) !== 'code')
      await loadFile(context, file, identity);
    else if (file !== undefined) await loadChosenFiles(context, files, identity.versionOf);
  }

  function cancel(): void {
    const { current, candidate } = getState();
    const schema = candidate ?? (current?.typeIndex ? undefined : current);
    slots.close(schema);
    if (schema?.mode === 'link' && getState().current === undefined) navigation.leave();
  }

  async function followDeletion({ source, snapshots, isSourceDeleted }: Deletion): Promise<void> {
    const isDeleted = (id: string | undefined): boolean => id !== undefined && snapshots.includes(id);
    const { from, to } = navigation.store.getState();
    if (isDeleted(from) || isDeleted(to))
      navigation.navigate({ from: isDeleted(from) ? undefined : from, to: isDeleted(to) ? undefined : to }, 'replace');

    const { current, candidate } = getState();
    const isWaitedFor = candidate !== undefined && candidate.mode !== 'background';
    if (isSourceDeleted) saves.drop(source);
    if (current?.source !== source) return;
    if (isSourceDeleted) {
      if (candidate?.source === source) slots.close(candidate);
      slots.close(current);
      return toasts.showToast(`${current.label} was deleted`);
    }
    const { changes } = current.state;
    if (isDeleted(changes?.from) || isDeleted(changes?.to)) current.showChanges(undefined);
    // If the snapshot on screen was deleted, the newest one takes its place, unless a load is about to.
    if (!isDeleted(current.savedAs) || isWaitedFor) return;
    navigation.navigate({ snapshot: undefined }, 'replace');
    await openStored(context, source, navigation.store.getState()).catch(() => {
      for (const schema of [getState().candidate, current]) slots.close(schema);
    });
  }

  return {
    store: slots.store,
    loadEndpoint: (endpoint) => openLive(context, endpoint, { mode: 'requested' }),
    loadFiles: (files, versionOf) => loadGiven(files, { versionOf }),
    loadFolder: async (folder, versionOf) =>
      site.can.openOthers ? loadFolder(context, folder, versionOf) : toasts.showToast(FIXED, 'warning'),
    async chooseSchema(open) {
      const { current, failure } = getState();
      const from = open.project === failure?.project?.project ? failure.source : current?.source;
      if (from === undefined || !site.canRefresh(from)) return chooseSchema(context, open);
      const source = site.sourceOf(open.project, open.chosen);
      await openLive(context, source, {
        mode: 'requested',
        link: { ...START, view: navigation.store.getState().view, source },
      });
    },
    addOperations: (folder) => addOperations(context, folder),
    removeOperations: () => setOperations(context, getState().current?.source ?? '', undefined),
    loadText: (text) =>
      loadGiven([new File([text], 'The pasted text')], { name: { id: `paste:${randomId()}`, label: 'Pasted schema' } }),
    refresh: () => refresh(context),
    refreshInBackground: (watch) => refreshInBackground(context, watch),
    followLink: (isTraversal) => followLink(context, isTraversal),
    followDeletion,
    followOperations: (id) => followOperations(context, id),
    cancel,
    fail,
    dismissFailure() {
      slots.setFailure(undefined);
      copied = undefined;
    },
    expectReplyTo: ({ endpoint }) => void (copied = { endpoint, at: platform.scheduler.now() }),
    awaitsReply: () => awaitedCommand() !== undefined,
  };
}

/** The load that the user is waiting for, if any. */
export function awaitedLoad({ current, candidate }: SourceState): OpenSchema | undefined {
  return candidate?.mode === 'background' ? undefined : (candidate ?? (current?.typeIndex ? undefined : current));
}

/** A file that is older than the command is not its output. Only a published file can be SDL, or a result without `data`. */
async function mayBeOutputOf({ attempt }: CurlFallback, file: File, copiedAt: number = 0): Promise<boolean> {
  // Some file systems keep times to two seconds.
  if (file.lastModified < copiedAt - 2000) return false;
  const start = await file
    .slice(0, 100_000)
    .text()
    .catch(() => '');
  if (attempt.options.method === 'FILE') return true;
  return !/^\s*\{\s*"__schema"/.test(start) && (!looksLikeSdl(start) || start.includes('"__schema"'));
}
