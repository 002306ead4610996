import { problemOf, type Problem } from '../common/errors/problem';
import type { Fetch } from '../endpoint/http/exchange';
import type { LibraryJob } from './jobs/LibraryJob';
import type { ResultReader } from './jobs/ResultReader';
import { SchemaJob } from './jobs/SchemaJob';
import type { Validator } from './jobs/Validator';
import { followCalls, type MethodCall } from './remote';

export interface Jobs {
  readonly schema: SchemaJob;
  readonly validator: Validator;
  readonly library: LibraryJob;
  readonly resultReader: ResultReader;
}

/** Only a schema's own job is on the way to the main task. The code of the others loads with their first use. */
const CREATORS: { [Name in keyof Jobs]: (fetch: Fetch) => Promise<Jobs[Name]> } = {
  schema: async (fetch) => new SchemaJob(fetch),
  validator: async () => new (await import('./jobs/Validator')).Validator(),
  library: async () => new (await import('./jobs/LibraryJob')).LibraryJob(),
  resultReader: async () => new (await import('./jobs/ResultReader')).ResultReader(),
};

/** An error loses its class between threads, so it travels as a problem. */
export type Outcome = { readonly value: unknown } | { readonly problem: Problem };

/** The worker's side of a connection. It holds one job until it ends. */
export class JobRunner {
  readonly #fetch: Fetch;
  #job: Promise<object> | undefined;

  constructor(fetch: Fetch) {
    this.#fetch = fetch;
  }

  /** The last step's arguments stand apart, since Comlink hands over a callback or a buffer only at the top level. */
  async call(job: keyof Jobs, before: readonly MethodCall[], method: string, ...args: unknown[]): Promise<Outcome> {
    try {
      this.#job ??= CREATORS[job](this.#fetch);
      return { value: await followCalls(await this.#job, [...before, [method, args]]) };
    } catch (error) {
      return { problem: problemOf(error) };
    }
  }
}
