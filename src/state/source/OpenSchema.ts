import type { Usage } from '../../analysis/usage/Usage';
import type { Operations, ProjectData } from '../../schema/project';
import { createStore, type StoreApi } from 'zustand/vanilla';
import type { Analyser } from '../../analysis/Analyser';
import type { ChangeCount } from '../../analysis/changes/describeCount';
import type { SearchRequest, SearchResults } from '../../analysis/search/SearchIndex';
import { untilAborted } from '../../common/async/abort';
import type { Problem } from '../../common/errors/problem';
import type { SourceId } from '../../common/sources/source';
import type { CurlFallback, IntrospectionOptions } from '../../endpoint/introspection/introspectionOptions';
import type { SerializedSchema } from '../../schema/serialize';
import type { TypeIndex } from '../../schema/TypeIndex';
import type { SourceRecord } from '../../storage/records';
import type { CredentialKind } from '../../storage/records';
import type { SchemaJob } from '../../worker/jobs/SchemaJob';
import { remote, type Remote } from '../../worker/remote';
import type { StartJob } from '../../worker/workers';
import { credentialKinds, type CredentialSettings } from '../credentials/settings';
import type { ReadonlyStore } from '../ReadonlyStore';

export type RemoteAnalyser = Remote<Analyser>;

export type RemoteUsage = Remote<Usage>;
export type SourceName = Omit<SourceRecord, 'checkedAt'>;

/** `requested` is by Enter, Refresh or a file, and `link` by an address. `background` is any load that nobody waits for. */
export type LoadMode = 'requested' | 'link' | 'background';

export type Phase =
  | { readonly name: 'loading'; readonly bytes: number }
  /** Its types can be browsed from the bytes, while its worker still reads them. */
  | { readonly name: 'outlined'; readonly typeIndex: TypeIndex }
  | { readonly name: 'ready'; readonly typeIndex: TypeIndex };

export type SaveState =
  | { readonly name: 'saving' }
  | { readonly name: 'saved'; readonly snapshot: string }
  | { readonly name: 'failed'; readonly warning: Warning };

export interface Warning {
  readonly problem: Problem;
  /** In place of the usual words on its button. */
  readonly label?: string;
  /** The settings that it arose with. One about headers is void once they have changed. */
  readonly settings: CredentialSettings;
}

/** A count of changes, and the snapshots that it lies between, where they are stored. */
export interface ChangeNotice extends ChangeCount {
  readonly from?: string;
  readonly to?: string;
}

export interface SchemaState extends ProjectData {
  readonly name: SourceName;
  readonly phase: Phase;
  readonly receivedAt: number;
  /** What the request for it carried. */
  readonly credentials: readonly CredentialKind[];
  /** The request that worked, and the URL where it ended up. */
  readonly options?: IntrospectionOptions;
  readonly save: SaveState;
  /** Why the last refresh in the background failed, or was skipped. */
  readonly refreshWarning?: Warning;
  /** From the latest refresh that found any. */
  readonly changes?: ChangeNotice;
  /** A curl command that would give more than the one that opened it. */
  readonly widerCommand?: CurlFallback;
}

export interface SchemaOrigin {
  readonly mode: LoadMode;
  readonly name: SourceName;
  readonly askedAt: number;
  readonly settings: CredentialSettings;
  /** The snapshot that the address picks. */
  readonly snapshot?: string;
}

/** One schema, from its request until it is closed. Whatever belongs to it is reached through it. */
export class OpenSchema {
  readonly mode: LoadMode;
  readonly settings: CredentialSettings;
  readonly snapshot?: string;
  readonly #store: StoreApi<SchemaState>;
  readonly #open = new AbortController();
  readonly #working = new AbortController();
  readonly #startJob: StartJob;
  #worker: Remote<SchemaJob> | undefined;
  #cached: SerializedSchema | undefined;
  #saving: Promise<unknown> | undefined;
  #searching: Promise<unknown> = Promise.resolve();

  constructor({ mode, name, askedAt, settings, snapshot }: SchemaOrigin, startJob: StartJob) {
    this.mode = mode;
    this.settings = settings;
    this.snapshot = snapshot;
    this.#startJob = startJob;
    this.#store = createStore<SchemaState>(() => ({
      name,
      phase: { name: 'loading', bytes: 0 },
      receivedAt: askedAt,
      credentials: credentialKinds(settings),
      save: { name: 'saving' },
    }));
  }

  get store(): ReadonlyStore<SchemaState> {
    return this.#store;
  }

  get state(): SchemaState {
    return this.#store.getState();
  }

  get source(): SourceId {
    return this.state.name.id;
  }

  get label(): string {
    return this.state.name.label;
  }

  /** The snapshot that holds it, once there is one. */
  get savedAs(): string | undefined {
    return this.state.save.name === 'saved' ? this.state.save.snapshot : undefined;
  }

  /** Its types, once it has been read in full. */
  get typeIndex(): TypeIndex | undefined {
    return this.state.phase.name === 'ready' ? this.state.phase.typeIndex : undefined;
  }

  /** Aborts when it is closed. */
  get signal(): AbortSignal {
    return this.#open.signal;
  }

  /** Only the files of this folder call it. */
  update(change: Partial<SchemaState>): void {
    this.#store.setState(change);
  }

  reportProgress(bytes: number): void {
    if (this.state.phase.name === 'loading') this.update({ phase: { name: 'loading', bytes } });
  }

  /** Starts the worker, unless it is running. Once it has ended, every call rejects with an `AbortError`. */
  worker(): Remote<SchemaJob> {
    if (this.#worker !== undefined) return this.#worker;
    this.#worker = this.#startJob('schema', this.#working.signal);
    // The next call reports a worker that failed to load.
    if (this.#cached !== undefined) this.#worker.restore(this.#cached).catch(() => undefined);
    return this.#worker;
  }

  /** For a copy from the cache, which needs no worker until the first question. */
  restoreFrom(serialized: SerializedSchema): void {
    this.#cached = serialized;
  }

  /** Questions about one form of the schema. They wait until it has been read, and reject once it is closed. */
  analyser(form: string | undefined): RemoteAnalyser {
    return remote(async (method, args) => {
      this.signal.throwIfAborted();
      return this.worker().analyse(form, method, ...args);
    });
  }

  /** Questions about operations, held against the form of this schema that clients see. */
  usage(operations: Operations): RemoteUsage {
    return remote(async (method, args) => this.worker().analyseUsage(operations, method, ...args));
  }

  /** One search runs at a time, so that those that fast typing overtakes are never started. */
  search(form: string | undefined, request: SearchRequest, signal?: AbortSignal): Promise<SearchResults> {
    const results = this.#searching.then(() => {
      signal?.throwIfAborted();
      return this.analyser(form).search(request);
    });
    this.#searching = results.catch(() => undefined);
    return results;
  }

  /** Resolves once its state satisfies `test`, and rejects once it is closed. */
  async until(test: (state: SchemaState) => boolean): Promise<void> {
    let unsubscribe: (() => void) | undefined;
    const satisfied = new Promise<void>((resolve) => {
      if (test(this.state)) resolve();
      else unsubscribe = this.#store.subscribe((state) => test(state) && resolve());
    });
    await untilAborted(satisfied, this.signal).finally(() => unsubscribe?.());
  }

  /** Keeps the worker alive for a save, even if the schema is closed meanwhile. */
  keepUntil(saved: Promise<unknown>): void {
    this.#saving = saved;
  }

  /** Ends its request and its worker, the latter once its save has ended. */
  close(): void {
    this.#open.abort();
    if (this.#saving === undefined) this.#working.abort();
    else void this.#saving.then(() => this.#working.abort());
  }

  /** Closes it, and drops a save that would bring a deleted source back. */
  discard(): void {
    this.#saving = undefined;
    this.close();
  }
}
