import type { TaskScheduler } from '../platform/scheduler';
import { awaitedLoad, type Source } from './source/source';

/** Work that nobody waits for. One piece runs at a time, so that together they do not take every core from the page. */
export interface Chores {
  /** Runs `work` in its turn, `milliseconds` after the last load has been shown and saved, unless `signal` has aborted by then. */
  readonly run: <T>(milliseconds: number, work: () => Promise<T>, signal?: AbortSignal) => Promise<T>;
}

const POLL_MILLISECONDS = 100;

export function createChores(source: Source, { sleep }: TaskScheduler): Chores {
  let last: Promise<unknown> = Promise.resolve();
  function isBusy(): boolean {
    const state = source.store.getState();
    return awaitedLoad(state) !== undefined || state.current?.state.save.name === 'saving';
  }
  return {
    async run(milliseconds, work, signal) {
      do {
        while (isBusy()) await sleep(POLL_MILLISECONDS);
        await sleep(milliseconds);
      } while (isBusy());
      const done = last.then(() => {
        signal?.throwIfAborted();
        return work();
      });
      // The result must not be kept alive by the queue.
      last = done.then(
        () => undefined,
        () => undefined,
      );
      return done;
    },
  };
}
