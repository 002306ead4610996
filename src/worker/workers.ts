import { childController, untilAborted } from '../common/abort';
import { ProblemError, type Problem } from '../common/problem';
import type { Pack } from '../schema/pack';
import type { Jobs, Outcome } from './JobHost';

/** A job's methods, called across threads. */
export type Remote<Job> = {
  readonly [Name in keyof Job]: Job[Name] extends (...args: infer Args) => infer Result
    ? (...args: Args) => Promise<Awaited<Result>>
    : never;
};

export interface Connection {
  readonly host: {
    start(name: keyof Jobs, pack?: Pack): unknown;
    call(method: string, ...args: unknown[]): Promise<Outcome>;
  };
  terminate(): void;
}

/**
 * Each job gets a worker of its own, which ends when `signal` aborts. That stops even a long
 * computation and frees its memory, and calls under way reject with an `AbortError`.
 */
export interface Workers {
  loader(signal: AbortSignal): Remote<Jobs['loader']>;
  analyser(signal: AbortSignal, pack: Pack): Remote<Jobs['analyser']>;
  checker(signal: AbortSignal, pack: Pack): Remote<Jobs['checker']>;
  snapshotReader(signal: AbortSignal): Remote<Jobs['snapshotReader']>;
  resultReader(signal: AbortSignal): Remote<Jobs['resultReader']>;
}

type Connect = (onError: () => void) => Connection;

const LOAD_FAILURE: Problem = {
  title: 'A part of Schemascope failed to load.',
  advice: 'Check your connection, and reload the page.',
};

export function createWorkers(connect: Connect): Workers {
  return {
    loader: (signal) => startJob(connect, 'loader', signal),
    analyser: (signal, pack) => startJob(connect, 'analyser', signal, pack),
    checker: (signal, pack) => startJob(connect, 'checker', signal, pack),
    snapshotReader: (signal) => startJob(connect, 'snapshotReader', signal),
    resultReader: (signal) => startJob(connect, 'resultReader', signal),
  };
}

function startJob<Name extends keyof Jobs>(
  connect: Connect,
  name: Name,
  signal: AbortSignal,
  pack?: Pack,
): Remote<Jobs[Name]> {
  signal.throwIfAborted();
  const life = childController(signal);
  const { host, terminate } = connect(() => life.abort(new ProblemError(LOAD_FAILURE)));
  life.signal.addEventListener('abort', terminate);
  host.start(name, pack);

  const call = async (method: string, args: unknown[]): Promise<unknown> => {
    life.signal.throwIfAborted();
    const outcome = await untilAborted(host.call(method, ...args), life.signal);
    if ('problem' in outcome) throw new ProblemError(outcome.problem);
    return outcome.value;
  };
  return new Proxy({} as Remote<Jobs[Name]>, {
    // With a `then`, it would pass for a promise.
    get: (_, method: string) => (method === 'then' ? undefined : (...args: unknown[]) => call(method, args)),
  });
}
