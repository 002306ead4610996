import { createStore } from 'zustand/vanilla';
import { refresh } from './load';
import { session } from './session';

const INTERVAL_MILLISECONDS = 3000;
const LONGEST_PAUSE_MILLISECONDS = 120_000;

/** Whether the open source is refreshed again and again. It ends with that source. */
export const watching = createStore<boolean>(() => false);

let current = new AbortController();

session.subscribe(({ open }, before) => {
  if (open?.source !== before.open?.source) setWatching(false);
});

export function setWatching(isOn: boolean): void {
  watching.setState(isOn);
  current.abort();
  current = new AbortController();
  if (isOn) void watch(current.signal);
}

async function watch(signal: AbortSignal): Promise<void> {
  let pause = INTERVAL_MILLISECONDS;
  while (!signal.aborted) {
    if (!document.hidden) {
      await refresh('quiet');
      const hasFailed = session.getState().staleness !== undefined;
      pause = hasFailed ? Math.min(pause * 2, LONGEST_PAUSE_MILLISECONDS) : INTERVAL_MILLISECONDS;
    }
    await new Promise((resolve) => setTimeout(resolve, pause));
  }
}
