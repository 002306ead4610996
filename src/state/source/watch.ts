import { createStore } from 'zustand/vanilla';
import { randomId } from '../../common/data/randomId';
import type { Problem } from '../../common/errors/problem';
import { isEndpoint } from '../../common/sources/source';
import { isLoopback } from '../../endpoint/http/url';
import type { Platform } from '../../platform/Platform';
import type { WatchRun } from '../../storage/saveLoad';
import type { ReadonlyStore } from '../ReadonlyStore';
import type { OpenSchema } from './OpenSchema';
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
  const shown = (): OpenSchema | undefined => source.store.getState().current;
  const lastError = (): Problem | undefined => shown()?.state.refreshWarning?.problem;

  async function watch(signal: AbortSignal): Promise<void> {
    let wake: (() => void) | undefined;
    scheduler.onReturn(() => wake?.(), signal);
    // A load that is still being read or saved has no snapshot to begin with yet.
    await shown()
      ?.until(({ save }) => save.name !== 'saving')
      .catch(() => undefined);
    const run = { id: randomId(), baseline: shown()?.savedAs };
    let failures = 0;
    let patience = LOOPBACK_PATIENCE_MILLISECONDS;
    while (!signal.aborted) {
      if (!scheduler.isHidden() && !(await tick(run, patience))) {
        // A server that is merely slow gets twice as long the next time.
        patience *= 2;
        continue;
      }
      const refreshError = lastError();
      failures = refreshError === undefined ? 0 : failures + 1;
      const until = scheduler.now() + retryDelay(refreshError?.retryAfter, scheduler.now());
      // A server on this machine is being restarted by its developer, who is waiting for it.
      const pause = isOnLoopback()
        ? INTERVAL_MILLISECONDS
        : Math.min(INTERVAL_MILLISECONDS * 2 ** failures, LONGEST_PAUSE_MILLISECONDS);
      await Promise.race([scheduler.sleep(pause), new Promise<void>((resolve) => (wake = resolve))]);
      // A Refresh that succeeds meanwhile ends the wait that the server asked for.
      while (!signal.aborted && scheduler.now() < until && lastError()) await scheduler.sleep(1000);
    }
  }

  /** Gives false if it gave up on a loopback server that took the request and stayed silent. */
  async function tick(run: WatchRun, patience: number): Promise<boolean> {
    const refreshing = source.refreshInBackground(run).then(() => true);
    const { candidate } = source.store.getState();
    const phase = candidate?.state.phase;
    if (!isOnLoopback() || (await Promise.race([refreshing, scheduler.sleep(patience)]))) return refreshing;
    // Each report of progress replaces the phase object, so the same object means a silent server.
    if (candidate?.mode !== 'background' || candidate.signal.aborted || candidate.state.phase !== phase)
      return refreshing;
    source.cancel();
    return false;
  }

  function isOnLoopback(): boolean {
    const id = shown()?.source ?? '';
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
