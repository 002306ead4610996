import * as v from 'valibot';
import { createStore } from 'zustand/vanilla';
import { readItem, writeItem } from './webStorage';

/** Counts writes to the database, in any tab, so that lists of what it holds can follow. */
export const storageRevision = createStore<number>(() => 0);

const otherTabs = new BroadcastChannel('schemascope');
otherTabs.addEventListener('message', countWrite);

export function announceWrite(): void {
  markStored();
  countWrite();
  // oxlint-disable-next-line unicorn/require-post-message-target-origin -- a channel has no target origin
  otherTabs.postMessage(null);
}

export function markStored(): void {
  writeItem('browser', 'stored', true);
}

/** False only in a browser that has never stored a schema. Creating the database would delay its first request. */
export function mayHoldSources(): boolean {
  return readItem('browser', 'stored', v.boolean()) ?? !writeItem('browser', 'stored', false);
}

function countWrite(): void {
  storageRevision.setState((revision) => revision + 1);
}
