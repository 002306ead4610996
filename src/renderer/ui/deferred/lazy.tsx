import { createElement, useDeferredValue, useSyncExternalStore, type ComponentType, type ReactNode } from 'react';
import { useWriting, type Writing } from '../../written/writing';

/**
 * A hook that gives what `load` imports, or nothing until it has come. A failure goes to the nearest boundary.
 * A written page has only what `whenWriting` gives.
 */
export function lazyValue<T>(load: () => Promise<T>, whenWriting?: (writing: Writing) => T): () => T | undefined {
  let outcome: { readonly value?: T; readonly error?: unknown } = {};
  let loading: Promise<unknown> | undefined;
  const start = (): Promise<unknown> =>
    (loading ??= load().then(
      (value) => (outcome = { value }),
      (error: unknown) => (outcome = { error }),
    ));
  const read = (): typeof outcome => outcome;
  const subscribe = (notify: () => void): (() => void) => {
    if (outcome.value === undefined) void start().then(notify);
    return () => undefined;
  };
  return function useLazyValue() {
    const { value, error } = useSyncExternalStore(subscribe, read, read);
    const writing = useWriting();
    if (error !== undefined) throw error;
    return writing ? whenWriting?.(writing) : value;
  };
}

/** Like `React.lazy`, without the 300 ms for which Suspense holds back what has loaded. */
export function lazyComponent<Props extends object>(load: () => Promise<ComponentType<Props>>): ComponentType<Props> {
  return lazyComponents(load)((Component) => Component);
}

/** For several components that load together. It gives the function that picks one. */
export function lazyComponents<All>(
  load: () => Promise<All>,
  whenWriting?: (writing: Writing) => All,
): <Props extends object>(pick: (all: All) => ComponentType<Props>) => ComponentType<Props> {
  const useAll = lazyValue(load, whenWriting);
  return (pick) =>
    function Lazy(props): ReactNode {
      // Several may have waited for the same file, and need not all render in one task.
      const all = useDeferredValue(useAll());
      return all && createElement(pick(all), props);
    };
}
