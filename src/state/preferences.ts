import * as v from 'valibot';
import { createStore } from 'zustand/vanilla';
import { WebStorage } from '../platform/WebStorage';
import type { ReadonlyStore } from './ReadonlyStore';

const StoredPreferences = v.object({
  theme: v.fallback(v.picklist(['system', 'light', 'dark']), 'system'),
  hidesDeprecated: v.fallback(v.boolean(), false),
  hidesPlumbing: v.fallback(v.boolean(), false),
  sortsMembers: v.fallback(v.boolean(), false),
  listWidth: v.fallback(v.number(), 272),
  sdlWidth: v.fallback(v.number(), 400),
  editorWidth: v.fallback(v.number(), 480),
});
export type PreferenceValues = v.InferOutput<typeof StoredPreferences>;

export interface Preferences {
  readonly store: ReadonlyStore<PreferenceValues>;
  readonly set: (change: Partial<PreferenceValues>) => void;
}

export function createPreferences(storage: WebStorage): Preferences {
  const read = (): PreferenceValues => storage.read('preferences', StoredPreferences) ?? v.parse(StoredPreferences, {});
  const store = createStore(read);
  storage.onChange(() => store.setState(read()));
  return {
    store,
    set(change) {
      // Starting from storage keeps what another tab has just changed.
      storage.write('preferences', { ...read(), ...change });
      store.setState(read());
    },
  };
}
