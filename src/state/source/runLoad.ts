import { once } from '../../common/once';
import { ProblemError, type Problem } from '../../common/problem';
import type { SourceId } from '../../common/source';
import type { BodyWatcher } from '../../endpoint/http/exchange';
import type { Rescue } from '../../endpoint/introspection/plan';
import type { Pack } from '../../schema/pack';
import type { SourceRecord } from '../../storage/records';
import type { WatchRun } from '../../storage/saveLoad';
import type { Loader } from '../../worker/jobs/Loader';
import type { Remote } from '../../worker/workers';
import { credentialKinds, NO_CREDENTIALS, type CredentialSettings } from '../credentials/settings';
import { START, type Address } from '../navigation/address';
import { watchForOutline } from './outline';
import type { SaveQueue } from './saveQueue';
import type { SourceDependencies } from './source';
import type { LoadMode, SourceStore } from './sourceStore';

export interface LoadCredentials {
  readonly settings?: CredentialSettings;
  /** Called when they have opened the source, so that they are stored only then. */
  readonly onAccepted?: () => void;
}

export type SourceName = Omit<SourceRecord, 'checkedAt'>;

interface Read {
  readonly source: SourceName;
  readonly pack: Pack;
  readonly richer?: Rescue;
  /** Makes a second request, for a pack with applied directives. */
  readonly readExtras?: () => Promise<Pack>;
}

interface ReadTools {
  /** Starts the worker with its first call. */
  readonly loader: () => Remote<Loader>;
  readonly signal: AbortSignal;
  /** Absent while a schema is open, which must stay until the full reader has accepted the next. */
  readonly outlineOf?: (source: SourceName) => BodyWatcher;
}

export interface LoadTask extends LoadCredentials {
  readonly mode: LoadMode;
  readonly label: string;
  readonly link?: Address;
  readonly watch?: WatchRun;
  readonly read: (tools: ReadTools) => Promise<Read>;
  readonly onError: (error: unknown) => void;
}

const NO_SUBGRAPH_SDL: Problem = {
  title: 'The server did not give its subgraph SDL (_service) this time.',
  advice: 'Watch will ask again. Refresh shows the schema without it.',
};

/** Every load goes this way: read in a worker, show, then save. */
export async function runLoad(
  state: SourceStore,
  saves: SaveQueue,
  { navigation, workers, platform }: SourceDependencies,
  { mode, label, settings = NO_CREDENTIALS, onAccepted, link, watch, read, onError }: LoadTask,
): Promise<void> {
  const signal = state.beginLoad(mode, label);
  const askedAt = platform.scheduler.now();
  const life = new AbortController();
  const stop = (): void => life.abort();
  signal.addEventListener('abort', stop);
  const loader = once(() => workers.loader(life.signal));
  const sent = credentialKinds(settings);
  let hasArrived = false;
  const arrive = (source: SourceId): void => {
    if (!hasArrived) navigation.arrive(link ?? { ...START, source }, link ? undefined : 'push');
    hasArrived = true;
  };
  const outlineOf = ({ id, label: name }: SourceName): BodyWatcher =>
    watchForOutline(platform.scheduler, life.signal, (catalog) => {
      if (signal.aborted) return;
      arrive(id);
      state.showOutline({ source: id, label: name, whole: catalog, catalog, receivedAt: askedAt, credentials: sent });
    });
  try {
    const mayOutline = state.store.getState().open === undefined && (link ?? START).view === 'schema';
    // An outline's paint needs the processor more than the worker does.
    if (!mayOutline) loader();
    const {
      source,
      pack: first,
      richer,
      readExtras,
    } = await read({ loader, signal, outlineOf: mayOutline ? outlineOf : undefined });
    // With the source on screen already, nobody waits, and showing both replies would flicker.
    const isOnScreen = state.store.getState().open?.source === source.id;
    const pack = readExtras && isOnScreen ? await readExtras() : first;
    signal.throwIfAborted();
    const shown = state.store.getState().open?.whole.pack;
    // The poorer schema would become what the next tick compares with, and hide a changed directive.
    if (watch && readExtras && shown?.alternate && !pack.alternate) throw new ProblemError(NO_SUBGRAPH_SDL);
    // From here the worker saves the result, which a later load must not interrupt.
    signal.removeEventListener('abort', stop);

    onAccepted?.();
    const { open, savedAs } = state.store.getState();
    const replaced = open?.source === source.id ? { whole: open.whole, savedAs } : undefined;
    if (link !== undefined || replaced === undefined) arrive(source.id);
    else if (open?.snapshot !== undefined) navigation.navigate({ snapshot: undefined });
    const details = { source: source.id, label: source.label, receivedAt: askedAt, credentials: sent };
    let loaded = state.show(pack, details);
    if (readExtras && !isOnScreen) {
      state.beginSave();
      const enriched = await readExtras()
        .catch(() => undefined)
        .finally(state.endSave);
      if (enriched && state.store.getState().open?.whole === loaded.whole && !signal.aborted)
        loaded = state.show(enriched, details);
    }
    if (richer !== undefined) state.offerRescue(richer);
    const origin = {
      source: { ...source, checkedAt: askedAt },
      credentials: sent,
      isRequested: mode === 'requested',
      watch,
    };
    await saves.save({ loader: loader(), life, origin, loaded, replaced });
  } catch (error) {
    stop();
    if (signal.aborted) return;
    if (hasArrived && link === undefined) navigation.arrive(START, 'replace');
    onError(error);
  }
}
