import { createStore, type StoreApi } from 'zustand/vanilla';
import { type Chores, createChores } from './chores';
import type { PageConfig } from '../common/config/pageConfig';
import type { SourceId } from '../common/sources/source';
import type { Platform } from '../platform/Platform';
import type { Deletion } from '../storage/deleteSnapshots';
import type { StartJob } from '../worker/workers';
import { createCredentials, type CredentialStore } from './credentials/credentials';
import { createEndpointForm, type EndpointForm, endpointIn } from './credentials/endpointForm';
import { createIntake, type Intake } from './credentials/intake';
import { moveUrlKeys } from './credentials/moveUrlKeys';
import { createSite, type Site } from './site';
import { createLibrary, type Library } from './library/library';
import { deleteStoredKeys } from './library/storedKeys';
import { createNavigation, type Navigation } from './navigation/navigation';
import { createOutput, type Output } from './output';
import { createPreferences, type Preferences } from './preferences';
import { createDrafts, type Drafts } from './run/drafts';
import type { Execution, Run } from './run/run';
import { createKnownOptions, type KnownOptions } from './source/knownOptions';
import { createSource, type Source, type SourceEvents } from './source/source';
import { createWatch, type Watch } from './source/watch';
import { createToasts, type Toasts } from './toasts';

/** Every piece of state, each with its one owner. docs/architecture.md has the table. */
export interface App {
  readonly platform: Platform;
  readonly startJob: StartJob;
  readonly site: Site;
  readonly toasts: Toasts;
  readonly output: Output;
  readonly preferences: Preferences;
  readonly navigation: Navigation;
  readonly credentials: CredentialStore;
  readonly knownOptions: KnownOptions;
  readonly drafts: Drafts;
  readonly library: Library;
  readonly source: Source;
  readonly endpointForm: EndpointForm;
  readonly intake: Intake;
  readonly watch: Watch;
  readonly chores: Chores;
  /** The Run view's state for the open source. Its code loads with the first call. */
  readonly openRun: (source: SourceId) => Promise<Run>;
  /** Opens what the address bar names, now and from now on. */
  readonly start: () => void;
}

/** Builds the owners, and holds all the wiring between them. */
export function createApp(platform: Platform, startJob: StartJob, config: PageConfig = {}): App {
  const { addressBar, tabStorage, browserStorage, scheduler } = platform;
  const site = createSite(config, platform);
  const toasts = createToasts(scheduler);
  const navigation = createNavigation(addressBar, site);
  const credentials = createCredentials(tabStorage, browserStorage);
  const knownOptions = createKnownOptions(browserStorage);
  const drafts = createDrafts(browserStorage);
  const library = createLibrary({
    platform,
    startJob,
    toasts,
    onDeletion,
    onOperations: (id) => void source.followOperations(id),
    onKeyedSource: (id) => moveUrlKeys(id, credentials, platform),
  });
  const endpointForm = createEndpointForm(
    credentials,
    (endpoint) => endpoint === source.store.getState().current?.source || endpoint === site.endpoint,
    site.endpoint,
  );
  const events: SourceEvents = {
    opened(id) {
      endpointForm.accept(id);
      events.closed();
    },
    closed() {
      watch.setWatching(false);
      run?.running.abort();
      run = undefined;
    },
  };
  const source: Source = createSource({
    site,
    platform,
    startJob,
    navigation,
    credentials,
    endpointForm,
    knownOptions,
    library,
    toasts,
    events,
  });
  const intake = createIntake(endpointForm, source, toasts, site);
  const watch = createWatch(source, platform);
  let run: { readonly running: AbortController; readonly state: Promise<Run> } | undefined;

  let lastExecution: { readonly source: SourceId; readonly store: StoreApi<Execution | undefined> } | undefined;

  function onDeletion(deletion: Deletion): void {
    if (deletion.isSourceDeleted && lastExecution?.source === deletion.source) lastExecution = undefined;
    void source.followDeletion(deletion);
    if (deletion.isSourceDeleted) void deleteStoredKeys(app, deletion.source);
  }

  function openRun(id: SourceId): Promise<Run> {
    const running = new AbortController();
    if (lastExecution?.source !== id) lastExecution = { source: id, store: createStore(() => undefined) };
    const { store } = lastExecution;
    run ??= { running, state: import('./run/run').then(({ createRun }) => createRun(app, id, store, running.signal)) };
    return run.state;
  }

  function start(): void {
    addressBar.onChange((isTraversal) => void source.followLink(isTraversal));
    void source.followLink(false);
    void platform.extension?.takeClickedUrl().then(openAsSignedIn);
  }

  async function openAsSignedIn(url: string | undefined): Promise<void> {
    const endpoint = url && endpointIn(url);
    if (!endpoint) return;
    credentials.lendCookies(endpoint);
    await intake.submit(url);
  }

  const app: App = {
    platform,
    startJob,
    site,
    toasts,
    navigation,
    credentials,
    knownOptions,
    drafts,
    library,
    source,
    endpointForm,
    intake,
    watch,
    openRun,
    start,
    chores: createChores(source, scheduler),
    output: createOutput(platform, toasts),
    preferences: createPreferences(browserStorage, site.theme),
  };
  return app;
}
