import { createStore } from 'zustand/vanilla';
import type { ChangeCount } from '../analysis/changes/describeCount';
import type { Catalog } from '../schema/catalog';
import type { Note } from '../schema/note';
import type { Problem } from '../common/problem';
import type { SourceId } from '../common/source';
import { formatAddress, withoutViewParameters, START, type Address } from './navigation/address';

export interface OpenSchema {
  readonly source: SourceId;
  readonly label: string;
  /** Set when the address picks a snapshot. */
  readonly snapshot?: string;
  /** The same object for as long as the schema is the same. */
  readonly catalog: Catalog;
  readonly receivedAt: number;
}

export interface Session {
  /** The place in the open schema. It lags behind the address bar while a link is being opened. */
  readonly address: Address;
  readonly open?: OpenSchema;
  /** A `link` has nothing on screen yet, and a `quiet` load was not asked for by the user. */
  readonly load?: { readonly mode: 'asked' | 'link' | 'quiet'; readonly label: string; readonly bytes: number };
  /** Of a load that the user asked for. */
  readonly failure?: { readonly problem: Problem; readonly source?: SourceId };
  /** Of a quiet refresh. */
  readonly staleness?: Problem;
  /** Why the open schema was not stored. */
  readonly notKept?: Problem;
  /** What the last refresh that found changes found. */
  readonly news?: ChangeCount;
  readonly validationNotes: readonly Note[];
  /** How many loads are still being stored. */
  readonly keeping: number;
}

export const session = createStore<Session>(() => ({ address: START, validationNotes: [], keeping: 0 }));

/** Moves within the open schema. `replace` leaves no entry for Back. */
export function navigate(change: Partial<Address>, mode: 'push' | 'replace' = 'push'): void {
  const address = { ...session.getState().address, ...change };
  writeAddress(address, mode);
  session.setState({ address });
}

export function openPage(coordinate: string): void {
  navigate({ ...withoutViewParameters(session.getState().address), view: 'schema', coordinate });
}

export function writeAddress(address: Address, mode: 'push' | 'replace'): void {
  const hash = formatAddress(address);
  if (hash === location.hash) return;
  if (mode === 'push') history.pushState(null, '', hash);
  else history.replaceState(history.state, '', hash);
}

export function dismissFailure(): void {
  session.setState({ failure: undefined });
}
