import { childController, untilAborted } from '../common/async/abort';
import { ProblemError, type Problem } from '../common/errors/problem';
import type { Jobs, Outcome } from './JobRunner';
import { remoteJob, type RemoteJob, type MethodCall } from './remote';

export interface Connection {
  readonly runner: {
    call(job: keyof Jobs, before: readonly MethodCall[], method: string, ...args: unknown[]): Promise<Outcome>;
  };
  terminate(): void;
}

/**
 * Starts a worker for one job, which ends when `signal` aborts. That stops even a long computation
 * and frees its memory, and calls under way reject with an `AbortError`.
 */
export type StartJob = <Name extends keyof Jobs>(name: Name, signal: AbortSignal) => RemoteJob<Jobs[Name]>;

const LOAD_FAILURE: Problem = {
  title: 'A part of Schemascope failed to load.',
  advice: 'Check your connection, and reload the page.',
};

export function jobStarter(connect: (onError: () => void) => Connection): StartJob {
  return (name, signal) => {
    signal.throwIfAborted();
    const running = childController(signal);
    const { runner, terminate } = connect(() => running.abort(new ProblemError(LOAD_FAILURE)));
    running.signal.addEventListener('abort', terminate, { once: true });
    return remoteJob(async ([method, args], before) => {
      running.signal.throwIfAborted();
      const outcome = await untilAborted(runner.call(name, before, method, ...args), running.signal);
      if ('problem' in outcome) throw new ProblemError(outcome.problem);
      return outcome.value;
    });
  };
}
