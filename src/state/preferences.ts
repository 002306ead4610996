import * as v from 'valibot';
import { createStore } from 'zustand/vanilla';
import { LANGUAGES } from '../common/config/languages';
import type { WebStorage } from '../platform/WebStorage';
import type { ReadonlyStore } from './ReadonlyStore';

const StoredPreferences = v.object({
  theme: v.fallback(v.picklist(['system', 'light', 'dark']), 'system'),
  hidesDeprecated: v.fallback(v.boolean(), false),
  /** Whether the list hides helper types. The name is that of stored format 1. */
  hidesPlumbing: v.fallback(v.boolean(), false),
  sortsMembers: v.fallback(v.boolean(), false),
  shell: v.fallback(v.optional(v.picklist(['bash', 'PowerShell', 'cmd'])), undefined),
  language: v.fallback(v.picklist(LANGUAGES), 'curl'),
  wrapsLines: v.fallback(v.boolean(), false),
  listWidth: v.fallback(v.number(), 272),
  pickerWidth: v.fallback(v.number(), 380),
  listsByTopic: v.fallback(v.boolean(), true),
  sdlWidth: v.fallback(v.number(), 400),
  editorWidth: v.fallback(v.number(), 480),
});
export type PreferenceValues = v.InferOutput<typeof StoredPreferences>;

export interface Preferences {
  readonly store: ReadonlyStore<PreferenceValues>;
  readonly set: (change: Partial<PreferenceValues>) => void;
}

export function createPreferences(storage: WebStorage, theme?: PreferenceValues['theme']): Preferences {
  // Only what the user chose is stored, so that the site's theme applies until then.
  const chosen = (): object => storage.read('preferences', v.looseObject({})) ?? {};
  const read = (): PreferenceValues => v.parse(StoredPreferences, { theme, ...chosen() });
  const store = createStore(read);
  storage.onChange(() => store.setState(read()));
  return {
    store,
    set(change) {
      // Starting from storage keeps what another tab has just changed.
      storage.write('preferences', { ...chosen(), ...change });
      store.setState(read());
    },
  };
}
