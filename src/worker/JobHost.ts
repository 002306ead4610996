import { transfer } from 'comlink';
import { problemOf, type Problem } from '../common/problem';
import type { Fetch } from '../endpoint/http/exchange';
import type { Pack } from '../schema/pack';
import type { Analyser } from './jobs/Analyser';
import type { Checker } from './jobs/Checker';
import { Loader } from './jobs/Loader';
import type { ResultReader } from './jobs/ResultReader';
import type { SnapshotReader } from './jobs/SnapshotReader';

export interface Jobs {
  readonly loader: Loader;
  readonly analyser: Analyser;
  readonly snapshotReader: SnapshotReader;
  readonly checker: Checker;
  readonly resultReader: ResultReader;
}

/** Each job's code loads with its first use. Only the loader is on the way to the first paint. */
const CREATORS: { [Name in keyof Jobs]: (fetch: Fetch, pack: Pack) => Promise<Jobs[Name]> } = {
  loader: async (fetch) => new Loader(fetch),
  analyser: async (_, pack) => new (await import('./jobs/Analyser')).Analyser(pack),
  checker: async (_, pack) => new (await import('./jobs/Checker')).Checker(pack),
  snapshotReader: async () => new (await import('./jobs/SnapshotReader')).SnapshotReader(),
  resultReader: async () => new (await import('./jobs/ResultReader')).ResultReader(),
};

/** An error loses its class between threads, so it travels as a problem. */
export type Outcome = { readonly value: unknown } | { readonly problem: Problem };

/** The worker's side of a connection. It holds one job for its whole life. */
export class JobHost {
  readonly #fetch: Fetch;
  #job: Promise<object> | undefined;

  constructor(fetch: Fetch) {
    this.#fetch = fetch;
  }

  start(name: keyof Jobs, pack?: Pack): void {
    this.#job = CREATORS[name](this.#fetch, pack as Pack);
    // The first call reports a failure.
    this.#job.catch(() => undefined);
  }

  async call(method: string, ...args: unknown[]): Promise<Outcome> {
    try {
      const job = (await this.#job) as Record<string, (...values: unknown[]) => unknown>;
      const value = await job[method]?.(...args);
      return transfer({ value }, packBuffers(value));
    } catch (error) {
      return { problem: problemOf(error) };
    }
  }
}

/** The bulk of a pack is transferred, not copied. */
function packBuffers(value: unknown): ArrayBuffer[] {
  const pack = (value as { readonly pack?: Pack } | undefined)?.pack;
  return pack === undefined ? [] : [pack.lines.buffer];
}
