import type { StoreApi } from 'zustand/vanilla';

/** A store as all but its owner see it. Only the owner has `setState`, and offers named actions. */
export type ReadonlyStore<State> = Pick<StoreApi<State>, 'getState' | 'getInitialState' | 'subscribe'>;
