import { wrap, type Remote } from 'comlink';
import { ProblemError } from '../common/problem';
import type { Dispatch, Groups } from './dispatch';

type Call<Group extends keyof Groups, Name extends keyof Groups[Group]> = Extract<
  Groups[Group][Name],
  (...args: never[]) => unknown
>;

/** The page's handle on one worker. Stopping it ends even a long computation, and frees all its memory. */
export class WorkerThread {
  readonly #worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  readonly #dispatch: Remote<Dispatch> = wrap<Dispatch>(this.#worker);
  readonly #pending = new Set<(reason: unknown) => void>();
  #endReason: unknown;

  constructor() {
    this.#worker.addEventListener('error', () =>
      this.#end(
        new ProblemError({
          title: 'A part of Schemascope failed to load.',
          advice: 'Check your connection, and reload the page.',
        }),
      ),
    );
  }

  call<Group extends keyof Groups, Name extends keyof Groups[Group] & string>(
    group: Group,
    name: Name,
    ...args: Parameters<Call<Group, Name>>
  ): Promise<Awaited<ReturnType<Call<Group, Name>>>> {
    return new Promise((resolve, reject) => {
      if (this.#endReason !== undefined) return reject(this.#endReason);
      this.#pending.add(reject);
      this.#dispatch(group, name, ...args)
        .then((outcome) => {
          if ('problem' in outcome) reject(new ProblemError(outcome.problem));
          else resolve(outcome.value as Awaited<ReturnType<Call<Group, Name>>>);
        }, reject)
        .finally(() => this.#pending.delete(reject));
    });
  }

  /** Calls under way reject with an `AbortError`. */
  stop(): void {
    this.#end(new DOMException('The worker was stopped.', 'AbortError'));
  }

  #end(reason: unknown): void {
    this.#endReason ??= reason;
    this.#worker.terminate();
    for (const reject of this.#pending) reject(reason);
  }
}

/** Runs `job` on a worker of its own, so that it holds up neither the page nor search. */
export async function inOwnThread<T>(job: (thread: WorkerThread) => Promise<T>, signal?: AbortSignal): Promise<T> {
  signal?.throwIfAborted();
  const thread = new WorkerThread();
  const stop = (): void => thread.stop();
  signal?.addEventListener('abort', stop);
  try {
    return await job(thread);
  } finally {
    signal?.removeEventListener('abort', stop);
    stop();
  }
}

export function isAbort(error: unknown): boolean {
  return error instanceof DOMException && error.name === 'AbortError';
}
