import { wrap } from 'comlink';
import type { JobHost } from './JobHost';
import type { Connection } from './workers';

export function startWorker(onError: () => void): Connection {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  worker.addEventListener('error', onError);
  return { host: wrap<JobHost>(worker), terminate: () => worker.terminate() };
}
