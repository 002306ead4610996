import { createStore } from 'zustand/vanilla';
import { randomId } from '../../common/randomId';
import { isEndpoint, type SourceId } from '../../common/source';
import { isLoopback } from '../../endpoint/http/url';
import type { TaskScheduler } from '../../platform/scheduler';
import type { ReadonlyStore } from '../ReadonlyStore';
import type { Source } from './source';

const INTERVAL_MILLISECONDS = 3000;
const LONGEST_PAUSE_MILLISECONDS = 120_000;

/** Longer delays overflow a timer, which then fires at once. */
const LONGEST_TIMER_MILLISECONDS = 2 ** 31 - 1;

/** Refreshes the open source again and again. */
export interface Watch {
  readonly store: ReadonlyStore<boolean>;
  readonly setWatching: (isOn: boolean) => void;
}

export function createWatch(source: Source, scheduler: TaskScheduler): Watch {
  const store = createStore<boolean>(() => false);
  let current = new AbortController();

  async function watch(signal: AbortSignal): Promise<void> {
    let wake: (() => void) | undefined;
    scheduler.onReturn(() => wake?.(), signal);
    // A load that is still being saved has no snapshot to begin with yet.
    if (source.store.getState().savingCount > 0) await source.whenIdle(100);
    const run = { id: randomId(), baseline: source.store.getState().savedAs };
    let failures = 0;
    while (!signal.aborted) {
      if (!scheduler.isHidden()) await source.refreshInBackground(run);
      const { open, refreshError } = source.store.getState();
      failures = refreshError === undefined ? 0 : failures + 1;
      const demanded = retryDelay(refreshError?.retryAfter, scheduler.now());
      if (demanded > 0)
        await scheduler.sleep(Math.min(Math.max(demanded, INTERVAL_MILLISECONDS), LONGEST_TIMER_MILLISECONDS));
      else
        await Promise.race([
          scheduler.sleep(pauseAfter(failures, open?.source)),
          new Promise<void>((resolve) => (wake = resolve)),
        ]);
    }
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

/** A server on this machine is being restarted by its developer, who is waiting for it. */
function pauseAfter(failures: number, source: SourceId = ''): number {
  if (isEndpoint(source) && isLoopback(new URL(source).hostname)) return INTERVAL_MILLISECONDS;
  return Math.min(INTERVAL_MILLISECONDS * 2 ** failures, LONGEST_PAUSE_MILLISECONDS);
}

function retryDelay(retryAfter: string = '', now: number): number {
  return /^\d+$/.test(retryAfter) ? Number(retryAfter) * 1000 : Date.parse(retryAfter) - now || 0;
}
