/** An object's methods, called across threads. */
export type Remote<Target> = {
  readonly [Name in keyof Target]: Target[Name] extends (...args: infer Args) => infer Result
    ? (...args: Args) => Promise<Awaited<Result>>
    : never;
};

/** An object that hands each call of a method to `call`. */
export function remote<Target>(call: (method: string, args: unknown[]) => Promise<unknown>): Remote<Target> {
  return new Proxy({} as Remote<Target>, {
    // With a `then`, it would pass for a promise.
    get: (_, method: string) => (method === 'then' ? undefined : (...args: unknown[]) => call(method, args)),
  });
}

export function callMethod(target: object, method: string, args: readonly unknown[]): unknown {
  return (target as Record<string, (...values: unknown[]) => unknown>)[method]?.(...args);
}

const handedOver = new WeakMap<object, ArrayBuffer[]>();

/** Marks buffers inside a result that move to the caller's thread, which would otherwise copy them in one task. */
export function handOver<T extends object>(result: T, buffers: ArrayBuffer[]): T {
  handedOver.set(result, buffers);
  return result;
}

export function buffersOf(result: unknown): ArrayBuffer[] {
  return handedOver.get(result as object) ?? [];
}
