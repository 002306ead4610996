import { createStore } from 'zustand/vanilla';
import { randomId } from '../../common/randomId';
import { isEndpoint } from '../../common/source';
import { isLoopback } from '../../endpoint/http/url';
import type { Platform } from '../../platform/Platform';
import type { WatchRun } from '../../storage/saveLoad';
import type { ReadonlyStore } from '../ReadonlyStore';
import type { Source } from './source';

const INTERVAL_MILLISECONDS = 3000;
const LONGEST_PAUSE_MILLISECONDS = 120_000;

const LOOPBACK_PATIENCE_MILLISECONDS = 5000;

/** Refreshes the open source again and again. */
export interface Watch {
  readonly store: ReadonlyStore<boolean>;
  readonly setWatching: (isOn: boolean) => void;
}

export function createWatch(source: Source, { scheduler, environment }: Platform): Watch {
  const store = createStore<boolean>(() => false);
  let current = new AbortController();

  async function watch(signal: AbortSignal): Promise<void> {
    let wake: (() => void) | undefined;
    scheduler.onReturn(() => wake?.(), signal);
    if (source.store.getState().outline !== undefined) await source.whenRead();
    // A load that is still being saved has no snapshot to begin with yet.
    if (source.store.getState().savingCount > 0) await source.whenIdle(100);
    const run = { id: randomId(), baseline: source.store.getState().savedAs };
    let failures = 0;
    let patience = LOOPBACK_PATIENCE_MILLISECONDS;
    while (!signal.aborted) {
      if (!scheduler.isHidden() && !(await tick(run, patience))) {
        // A server that is merely slow gets twice as long the next time.
        patience *= 2;
        continue;
      }
      const { refreshError } = source.store.getState();
      failures = refreshError === undefined ? 0 : failures + 1;
      const until = scheduler.now() + retryDelay(refreshError?.retryAfter, scheduler.now());
      // A server on this machine is being restarted by its developer, who is waiting for it.
      const pause = isOnLoopback()
        ? INTERVAL_MILLISECONDS
        : Math.min(INTERVAL_MILLISECONDS * 2 ** failures, LONGEST_PAUSE_MILLISECONDS);
      await Promise.race([scheduler.sleep(pause), new Promise<void>((resolve) => (wake = resolve))]);
      // A Refresh that succeeds meanwhile ends the wait that the server asked for.
      while (!signal.aborted && scheduler.now() < until && source.store.getState().refreshError)
        await scheduler.sleep(1000);
    }
  }

  /** Gives false if it gave up on a loopback server that took the request and stayed silent. */
  async function tick(run: WatchRun, patience: number): Promise<boolean> {
    const refreshing = source.refreshInBackground(run).then(() => true);
    const { load } = source.store.getState();
    if (!isOnLoopback() || (await Promise.race([refreshing, scheduler.sleep(patience)]))) return refreshing;
    // Any progress replaces `load`.
    if (load === undefined || source.store.getState().load !== load) return refreshing;
    source.cancel();
    return false;
  }

  function isOnLoopback(): boolean {
    const id = source.store.getState().open?.source ?? '';
    return isLoopback(new URL(isEndpoint(id) ? id : environment().pageOrigin).hostname);
  }

  return {
    store,
    setWatching(isOn) {
      store.setState(isOn);
      current.abort();
      current = new AbortController();
      if (isOn) void watch(current.signal);
    },
  };
}

function retryDelay(retryAfter: string = '', now: number): number {
  return /^\d+$/.test(retryAfter) ? Number(retryAfter) * 1000 : Date.parse(retryAfter) - now || 0;
}
