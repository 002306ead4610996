import type { SourceId } from '../../common/source';
import type { Header } from '../../endpoint/http/headers';
import type { Platform } from '../../platform/Platform';
import type { Deletion } from '../../storage/deleteSnapshots';
import type { Workers } from '../../worker/workers';
import type { CredentialStore } from '../credentials/credentials';
import { NO_CREDENTIALS, withHeaders } from '../credentials/settings';
import type { Host } from '../host';
import type { Library, StoredCopy } from '../library/library';
import { START, type Address } from '../navigation/address';
import type { Navigation } from '../navigation/navigation';
import type { ReadonlyStore } from '../ReadonlyStore';
import type { Toasts } from '../toasts';
import { createLoads, type Loads } from './loads';
import type { Plans } from './plans';
import type { LoadCredentials } from './runLoad';
import { createSaveQueue } from './saveQueue';
import { createSourceStore, type OpenSchema, type SourceState, type SourceStore } from './sourceStore';

export interface SourceDependencies {
  readonly host: Host;
  readonly platform: Platform;
  readonly workers: Workers;
  readonly navigation: Navigation;
  readonly credentials: CredentialStore;
  readonly plans: Plans;
  readonly library: Library;
  readonly toasts: Toasts;
}

/** The open schema, and the load that may replace it. */
export interface Source extends Loads {
  readonly store: ReadonlyStore<SourceState>;
  readonly followForm: () => void;
  readonly cancel: () => void;
  readonly dismissFailure: () => void;
  /** Opens what the address bar names. */
  readonly followLink: (isTraversal: boolean) => Promise<void>;
  readonly followDeletion: (deletion: Deletion) => Promise<void>;
  readonly whenRead: SourceStore['whenRead'];
  /** Resolves after `milliseconds` at least, once no schema is being waited for or saved. */
  readonly whenIdle: (milliseconds: number) => Promise<void>;
}

export function createSource(dependencies: SourceDependencies): Source {
  const { navigation, credentials, library, toasts, platform, host } = dependencies;
  const state = createSourceStore(() => navigation.store.getState().form);
  const saves = createSaveQueue(state, dependencies);
  const loads = createLoads(state, saves, dependencies);
  const { getState } = state.store;

  function cancel(): void {
    if (getState().outline !== undefined && !host.isFixed) return close('replace');
    const wasLink = getState().load?.mode === 'link' && (!host.isFixed || getState().open !== undefined);
    state.abortLoad();
    if (wasLink) navigation.restore();
  }

  function close(mode?: 'replace'): void {
    navigation.arrive(host.isFixed ? { ...START, source: host.source } : START, mode);
    state.close();
  }

  async function followLink(isTraversal: boolean): Promise<void> {
    let link: ReturnType<Navigation['readLink']>;
    try {
      link = navigation.readLink();
    } catch (error) {
      return loads.fail(error);
    }
    const { address, headers } = link;
    const { open, outline, load } = getState();
    if (address.source === undefined) return close();
    if (outline?.source === address.source && address.snapshot === undefined) return navigation.arrive(address);

    if (open?.source !== address.source || open.snapshot !== address.snapshot)
      return openLink(address.source, address, linkCredentials(address.source, headers));
    navigation.arrive(address);
    if (load?.mode === 'link' || (load?.mode === 'requested' && isTraversal)) state.abortLoad();
  }

  /** Anyone can write a link, so its password never replaces what the user set. */
  function linkCredentials(endpoint: string, headers: readonly Header[]): LoadCredentials {
    const own = credentials.get(endpoint);
    if (headers.length === 0) return { settings: own };
    const settings = withHeaders(NO_CREDENTIALS, headers);
    if (own === undefined)
      return { settings, onAccepted: () => void (credentials.get(endpoint) ?? credentials.set(endpoint, settings)) };
    if (own.headers !== settings.headers)
      toasts.showToast('The password in the link was not used: this endpoint has headers of yours.', 'warning');
    return { settings: own };
  }

  /** Shows the stored copy at once and then refreshes it. Without one, it loads the source if it can. */
  async function openLink(id: SourceId, address: Address, sent: LoadCredentials): Promise<void> {
    const canLoad = host.canRefresh(id) && address.snapshot === undefined;
    const load = (): Promise<void> => loads.loadEndpoint(id, sent, address);
    if (canLoad && !library.mayHoldSources()) return load();
    const signal = state.beginLoad('link', canLoad ? host.labelOf(id) : 'the stored schema');
    try {
      const copy = await library.readCopy(id, address.snapshot, signal);
      signal.throwIfAborted();
      sent.onAccepted?.();
      navigation.arrive(address);
      showCopy(copy);
    } catch (error) {
      if (signal.aborted) return;
      return canLoad ? load() : loads.fail(error);
    }
    await platform.scheduler.afterPaint();
    if (!signal.aborted) await loads.refreshInBackground();
  }

  function showCopy({ id, pack, details }: StoredCopy): void {
    state.show(pack, details.source === host.source ? { ...details, label: host.labelOf(host.source) } : details, id);
  }

  async function followDeletion({ source, snapshots, isSourceDeleted }: Deletion): Promise<void> {
    if (isSourceDeleted) saves.drop(source);
    const isDeleted = (id: string | undefined): boolean => id !== undefined && snapshots.includes(id);
    const { from, to } = navigation.store.getState();
    if (isDeleted(from) || isDeleted(to))
      navigation.navigate({ from: isDeleted(from) ? undefined : from, to: isDeleted(to) ? undefined : to }, 'replace');

    const { open, savedAs, changeCount } = getState();
    if (open?.source !== source) return;
    if (isSourceDeleted) {
      close('replace');
      return toasts.showToast(`${open.label} was deleted`);
    }
    if (isDeleted(changeCount?.from) || isDeleted(changeCount?.to)) state.reportChanges(source, undefined);
    if (isDeleted(savedAs)) await showNewestInPlaceOf(open);
  }

  async function showNewestInPlaceOf(deleted: OpenSchema): Promise<void> {
    const copy = await library.readCopy(deleted.source).catch(() => undefined);
    const { open, load } = getState();
    // A load under way is about to replace it anyway.
    if (open !== deleted || (load !== undefined && load.mode !== 'background')) return;
    if (copy === undefined) return close('replace');
    state.abortLoad();
    if (deleted.snapshot !== undefined) navigation.navigate({ snapshot: undefined }, 'replace');
    showCopy(copy);
  }

  async function whenIdle(milliseconds: number): Promise<void> {
    const isBusy = ({ load, savingCount }: SourceState): boolean =>
      savingCount > 0 || (load !== undefined && load.mode !== 'background');
    do await platform.scheduler.sleep(milliseconds);
    while (isBusy(getState()));
  }

  return {
    ...loads,
    store: state.store,
    dismissFailure: state.dismissFailure,
    followForm: state.followForm,
    cancel,
    followLink,
    followDeletion,
    whenRead: state.whenRead,
    whenIdle,
  };
}
