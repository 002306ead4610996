import { ProblemError, type Problem } from '../../common/problem';
import type { Rescue } from '../../endpoint/introspection/plan';
import type { Pack } from '../../schema/pack';
import { SourceRecord } from '../../storage/records';
import type { WatchRun } from '../../storage/saveLoad';
import { Loader } from '../../worker/jobs/Loader';
import type { Remote } from '../../worker/workers';
import { credentialKinds, CredentialSettings, NO_CREDENTIALS } from '../credentials/settings';
import { START, type Address } from '../navigation/address';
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

export interface LoadTask extends LoadCredentials {
  readonly mode: LoadMode;
  readonly label: string;
  readonly link?: Address;
  readonly watch?: WatchRun;
  readonly read: (loader: Remote<Loader>, signal: AbortSignal) => Promise<Read>;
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
  try {
    const loader = workers.loader(life.signal);
    const { source, pack: first, richer, readExtras } = await read(loader, signal);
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
    if (link !== undefined) navigation.arrive(link);
    else if (replaced === undefined) navigation.arrive({ ...START, source: source.id }, 'push');
    else if (open?.snapshot !== undefined) navigation.navigate({ snapshot: undefined });
    const sent = credentialKinds(settings);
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
    await saves.save({ loader, life, origin, loaded, replaced });
  } catch (error) {
    stop();
    if (!signal.aborted) onError(error);
  }
}
