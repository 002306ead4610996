import type { PageConfig } from '../common/pageConfig';
import { isEndpoint, type SourceId } from '../common/source';
import type { Platform } from '../platform/Platform';
import type { Deletion } from '../storage/deleteSnapshots';
import type { Workers } from '../worker/workers';
import { createAnalysis, type Analysis } from './analysis';
import { createCredentials, type CredentialStore } from './credentials/credentials';
import { createEndpointBox, type EndpointBox } from './credentials/endpointBox';
import { createHost, type Host } from './host';
import { deleteBelongings } from './library/belongings';
import { createLibrary, type Library } from './library/library';
import { createNavigation, type Navigation } from './navigation/navigation';
import { createOutput, type Output } from './output';
import { createPreferences, type Preferences } from './preferences';
import { createDrafts, type Drafts } from './run/drafts';
import type { Run } from './run/run';
import { createPlans, type Plans } from './source/plans';
import { createSource, type Source } from './source/source';
import type { SourceState } from './source/sourceStore';
import { createWatch, type Watch } from './source/watch';
import { createToasts, type Toasts } from './toasts';

/** Every piece of state, each with its one owner. docs/architecture.md has the table. */
export interface App {
  readonly platform: Platform;
  readonly workers: Workers;
  readonly host: Host;
  readonly toasts: Toasts;
  readonly output: Output;
  readonly preferences: Preferences;
  readonly navigation: Navigation;
  readonly credentials: CredentialStore;
  readonly plans: Plans;
  readonly drafts: Drafts;
  readonly library: Library;
  readonly source: Source;
  readonly endpointBox: EndpointBox;
  readonly watch: Watch;
  readonly analysis: Analysis;
  /** The Run view's state for the open source. Its code loads with the first call. */
  readonly openRun: (source: SourceId) => Promise<Run>;
  /** Opens what the address bar names, now and from now on. */
  readonly start: () => void;
}

/** Builds the owners, and holds all the wiring between them. */
export function createApp(platform: Platform, workers: Workers, config: PageConfig = {}): App {
  const { addressBar, tabStorage, browserStorage, scheduler } = platform;
  const host = createHost(config, platform);
  const toasts = createToasts(scheduler);
  const navigation = createNavigation(addressBar, host);
  const credentials = createCredentials(tabStorage, browserStorage);
  const plans = createPlans(browserStorage);
  const drafts = createDrafts(browserStorage);
  const library = createLibrary({ platform, workers, toasts, onDeletion });
  const source = createSource({ host, platform, workers, navigation, credentials, plans, library, toasts });
  const endpointBox = createEndpointBox(credentials, source, toasts, host);
  const watch = createWatch(source, platform);
  const analysis = createAnalysis(workers, source, scheduler);
  let run: { readonly life: AbortController; readonly state: Promise<Run> } | undefined;

  function onSourceChange({ open, outline, load, failure }: SourceState, before: SourceState): void {
    if (open?.catalog !== before.open?.catalog) analysis.open(open?.catalog);
    const shown = (open ?? outline)?.source;
    if (before.outline !== undefined && outline === undefined) {
      // To the user, an outline and its reading are one schema. After a failure, the box stays to be corrected.
      if (open === undefined) watch.setWatching(false);
      else endpointBox.acceptEdit(open.source);
      if (open === undefined && failure === undefined) endpointBox.followSource(undefined);
    } else if (shown !== (before.open ?? before.outline)?.source) {
      endpointBox.followSource(shown);
      watch.setWatching(false);
      run?.life.abort();
      run = undefined;
    } else if (open === undefined && before.load?.mode === 'link' && isEndpoint(failure?.source ?? '')) {
      // The failed link's URL goes into the box, where it can be corrected or given headers.
      endpointBox.type(failure?.source ?? '');
    } else if (
      load === undefined &&
      failure === undefined &&
      (before.failure || before.load?.mode === 'requested') &&
      open === before.open
    ) {
      // A load was cancelled or its failure dismissed, and the box must not go on naming another server.
      endpointBox.revert();
    }
  }

  function onDeletion(deletion: Deletion): void {
    void source.followDeletion(deletion);
    if (deletion.isSourceDeleted) void deleteBelongings(app, deletion.source);
  }

  function openRun(id: SourceId): Promise<Run> {
    const life = new AbortController();
    run ??= { life, state: import('./run/run').then(({ createRun }) => createRun(app, id, life.signal)) };
    return run.state;
  }

  function start(): void {
    navigation.store.subscribe(source.followForm);
    source.store.subscribe(onSourceChange);
    addressBar.onChange((isTraversal) => void source.followLink(isTraversal));
    void source.followLink(false);
  }

  const app: App = {
    platform,
    workers,
    host,
    toasts,
    navigation,
    credentials,
    plans,
    drafts,
    library,
    source,
    endpointBox,
    watch,
    analysis,
    openRun,
    start,
    output: createOutput(platform, toasts),
    preferences: createPreferences(browserStorage, host.theme),
  };
  return app;
}
