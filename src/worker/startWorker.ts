import { wrap } from 'comlink';
import type { JobRunner } from './JobRunner';
import type { Connection } from './workers';

export function startWorker(onError: () => void): Connection {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  worker.addEventListener('error', onError);
  return {
    runner: wrap<JobRunner>(worker),
    terminate() {
      // The browser keeps an ended worker's listeners, and with them all that they can reach.
      worker.removeEventListener('error', onError);
      worker.terminate();
    },
  };
}
