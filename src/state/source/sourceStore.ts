import { createStore } from 'zustand/vanilla';
import type { ChangeCount } from '../../analysis/changes/describeCount';
import type { Problem } from '../../common/problem';
import type { SourceId } from '../../common/source';
import type { Rescue } from '../../endpoint/introspection/plan';
import { Catalog } from '../../schema/catalog';
import { inForm } from '../../schema/federation';
import { isSamePack, type Pack } from '../../schema/pack';
import type { CredentialKind } from '../../storage/records';
import type { ReadonlyStore } from '../ReadonlyStore';

export interface OpenSchema {
  readonly source: SourceId;
  readonly label: string;
  /** Set when the address picks a snapshot. */
  readonly snapshot?: string;
  /** As it was loaded. The same object for as long as the schema is the same. */
  readonly whole: Catalog;
  /** What the views show: `whole`, or its other form. */
  readonly catalog: Catalog;
  readonly receivedAt: number;
  /** What the request for it carried. */
  readonly credentials: readonly CredentialKind[];
}

/** `requested` is by Enter, Refresh or a file. A `link` has nothing on screen yet. `background` is any other. */
export type LoadMode = 'requested' | 'link' | 'background';

export interface LoadFailure {
  readonly problem: Problem;
  readonly source?: SourceId;
  /** The curl command on offer. */
  readonly rescue?: Rescue;
  readonly openAsSubgraph?: () => void;
  /** Loads the same again, without the definitions that have syntax errors. */
  readonly openRest?: () => void;
}

/** A count of changes, and the snapshots that it lies between, where they are stored. */
export interface ChangeNotice extends ChangeCount {
  readonly from?: string;
  readonly to?: string;
}

export interface SourceState {
  readonly open?: OpenSchema;
  /** An early view of the load under way, while nothing is open. Only the screen reads it. */
  readonly outline?: OpenSchema;
  /** The snapshot that holds the open schema, once there is one. */
  readonly savedAs?: string;
  readonly load?: { readonly mode: LoadMode; readonly label: string; readonly bytes: number };
  /** Of a requested load or a link. */
  readonly failure?: LoadFailure;
  /** Of a background refresh. */
  readonly refreshError?: Problem;
  /** Set when a background refresh was skipped, because this tab lacks these. */
  readonly missingCredentials?: readonly CredentialKind[];
  readonly saveError?: Problem;
  /** A curl command that would give more than the one that opened the schema. */
  readonly richerRescue?: Rescue;
  /** Changes found by the latest refresh that found any. */
  readonly changeCount?: ChangeNotice;
  /** How many loads are still being saved. */
  readonly savingCount: number;
}

/** Every change of the source's state. Only the files of this folder get these actions. */
export interface SourceStore {
  readonly store: ReadonlyStore<SourceState>;
  /** One load runs at a time, so a slow answer never replaces a later one. Gives the new load's signal. */
  readonly beginLoad: (mode: LoadMode, label: string) => AbortSignal;
  readonly reportProgress: (bytes: number) => void;
  readonly abortLoad: () => void;
  readonly failLoad: (failure: LoadFailure) => void;
  readonly failRefresh: (problem: Problem) => void;
  readonly skipRefresh: (missing: readonly CredentialKind[]) => void;
  readonly offerRescue: (richerRescue: Rescue | undefined) => void;
  readonly dismissFailure: () => void;
  readonly show: (pack: Pack, details: Omit<OpenSchema, 'catalog' | 'whole'>, savedAs?: string) => OpenSchema;
  readonly showOutline: (outline: OpenSchema) => void;
  /** The open schema, once an outline on screen has given way to it or to a failure. */
  readonly whenRead: () => Promise<OpenSchema | undefined>;
  /** Shows the form that the address now asks for. */
  readonly followForm: () => void;
  readonly close: () => void;
  readonly beginSave: () => void;
  readonly endSave: () => void;
  /** It is ignored once another source is open. */
  readonly reportSave: (loaded: OpenSchema, outcome: { snapshot?: string; error?: Problem }) => void;
  readonly reportChanges: (source: SourceId, changeCount: ChangeNotice | undefined) => void;
}

const NO_LOAD = { load: undefined, outline: undefined } satisfies Partial<SourceState>;

const NO_NOTICES = {
  ...NO_LOAD,
  refreshError: undefined,
  missingCredentials: undefined,
  saveError: undefined,
  richerRescue: undefined,
  changeCount: undefined,
} satisfies Partial<SourceState>;

export function createSourceStore(wantedForm: () => string | undefined): SourceStore {
  const store = createStore<SourceState>(() => ({ savingCount: 0 }));
  const { getState, setState } = store;
  let current = new AbortController();

  function abortLoad(): void {
    current.abort();
    setState(NO_LOAD);
  }

  const show: SourceStore['show'] = (pack, details, savedAs) => {
    const before = getState();
    const isSameSource = before.open?.source === details.source && before.open.snapshot === details.snapshot;
    const unchanged = before.open && isSamePack(before.open.whole.pack, pack) ? before.open.whole : undefined;
    const whole = unchanged ?? new Catalog(pack);
    const open = { ...details, whole, catalog: inForm(whole, pack.head, wantedForm()) };
    setState({
      ...NO_NOTICES,
      ...(isSameSource && { changeCount: before.changeCount, saveError: before.saveError }),
      open,
      savedAs: savedAs ?? (isSameSource && unchanged ? before.savedAs : undefined),
      // A background refresh clears only the failure that it has disproved.
      failure: before.failure?.source === details.source ? undefined : before.failure,
    });
    return open;
  };

  return {
    store,
    abortLoad,
    show,
    beginLoad(mode, label) {
      current.abort();
      current = new AbortController();
      setState({ ...NO_LOAD, load: { mode, label, bytes: 0 }, ...(mode !== 'background' && { failure: undefined }) });
      return current.signal;
    },
    showOutline: (outline) => setState({ outline }),
    whenRead: () =>
      new Promise((resolve) => {
        const check = ({ outline, open }: SourceState): void => {
          if (outline !== undefined) return;
          unsubscribe();
          resolve(open);
        };
        const unsubscribe = store.subscribe(check);
        check(getState());
      }),
    reportProgress: (bytes) => setState(({ load }) => ({ load: load && { ...load, bytes } })),
    failLoad(failure) {
      current.abort();
      setState({ ...NO_LOAD, failure });
    },
    failRefresh: (refreshError) => setState({ load: undefined, refreshError }),
    skipRefresh: (missingCredentials) => setState({ missingCredentials }),
    offerRescue: (richerRescue) => setState({ richerRescue }),
    dismissFailure: () => setState({ failure: undefined }),
    followForm() {
      const { open } = getState();
      const catalog = open && inForm(open.whole, open.whole.pack.head, wantedForm());
      if (open && catalog && catalog !== open.catalog) setState({ open: { ...open, catalog } });
    },
    close() {
      abortLoad();
      setState({ ...NO_NOTICES, failure: undefined, open: undefined, savedAs: undefined });
    },
    beginSave: () => setState(({ savingCount }) => ({ savingCount: savingCount + 1 })),
    endSave: () => setState(({ savingCount }) => ({ savingCount: savingCount - 1 })),
    reportSave(loaded, { snapshot, error }) {
      const { open } = getState();
      if (open?.source !== loaded.source || open.snapshot !== undefined) return;
      setState({ saveError: error, ...(open.whole === loaded.whole && { savedAs: snapshot }) });
    },
    reportChanges(source, changeCount) {
      if (getState().open?.source === source) setState({ changeCount });
    },
  };
}
