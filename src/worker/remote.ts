/** Calls across threads. This is the only place where a method is named by a string. */

/** One call of a method. Each step after the first is made on what the one before gave. */
export type MethodCall = readonly [method: string, args: readonly unknown[]];

export type Remote<Target> = {
  readonly [Name in keyof Target]: Target[Name] extends (...args: infer Args) => infer Result
    ? (...args: Args) => Promise<Awaited<Result>>
    : never;
};

export type RemoteJob<Job> = Remote<Job> & {
  /** `job.inner.analyser(form).search(…)` calls `search` on what `analyser` gives, which stays in its thread. */
  readonly inner: {
    readonly [Name in keyof Job]: Job[Name] extends (...args: infer Args) => infer Result
      ? (...args: Args) => Remote<Awaited<Result>>
      : never;
  };
};

function onEachCall<T>(handle: (step: MethodCall) => unknown, own: Readonly<Record<string, unknown>> = {}): T {
  // With a `then`, the proxy would pass for a promise.
  const get = (_: object, method: string): unknown =>
    method === 'then'
      ? undefined
      : Object.hasOwn(own, method)
        ? own[method]
        : (...args: unknown[]) => handle([method, args]);
  return new Proxy({}, { get }) as T;
}

export function remoteJob<Job>(
  send: (last: MethodCall, before: readonly MethodCall[]) => Promise<unknown>,
): RemoteJob<Job> {
  const inner = onEachCall((first) => onEachCall((second) => send(second, [first])));
  return onEachCall((step) => send(step, []), { inner });
}

/** A remote object that is looked up for each call, and so starts no worker until the first. */
export function lazyRemote<Target>(find: () => Remote<Target>): Remote<Target> {
  return onEachCall(async (step) => followCalls(find(), [step]));
}

export async function followCalls(start: object, steps: readonly MethodCall[]): Promise<unknown> {
  let value: unknown = start;
  for (const [method, args] of steps)
    value = await (value as Record<string, (...values: unknown[]) => unknown>)[method]?.(...args);
  return value;
}
