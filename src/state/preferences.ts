import * as v from 'valibot';
import { createStore } from 'zustand/vanilla';
import { readItem, writeItem } from './webStorage';

const Preferences = v.object({
  theme: v.fallback(v.picklist(['system', 'light', 'dark']), 'system'),
  hidesDeprecated: v.fallback(v.boolean(), false),
  hidesPlumbing: v.fallback(v.boolean(), false),
  sortsMembers: v.fallback(v.boolean(), false),
  listWidth: v.fallback(v.number(), 272),
  sdlWidth: v.fallback(v.number(), 400),
  editorWidth: v.fallback(v.number(), 480),
});
export type Preferences = v.InferOutput<typeof Preferences>;

export const preferences = createStore<Preferences>(
  () => readItem('browser', 'preferences', Preferences) ?? v.parse(Preferences, {}),
);

preferences.subscribe((state) => writeItem('browser', 'preferences', state));
