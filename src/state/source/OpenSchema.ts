import type { Usage } from '../../analysis/usage/Usage';
import { withKept, type Operations, type ProjectData } from '../../schema/project';
import { createStore, type StoreApi } from 'zustand/vanilla';
import type { Analyser } from '../../analysis/Analyser';
import type { ChangeCount } from '../../analysis/changes/describeCount';
import type { SearchRequest, SearchResults } from '../../analysis/search/SearchIndex';
import { untilAborted } from '../../common/async/abort';
import type { Problem } from '../../common/errors/problem';
import type { SourceId } from '../../common/sources/source';
import type { SdlWriter } from '../../core/SdlWriter';
import type { CurlFallback, IntrospectionOptions } from '../../endpoint/introspection/introspectionOptions';
import type { SerializedSchema } from '../../schema/serialize';
import type { TypeIndex } from '../../schema/TypeIndex';
import type { SourceRecord } from '../../storage/records';
import type { CredentialKind } from '../../storage/records';
import type { SchemaJob } from '../../worker/jobs/SchemaJob';
import { lazyRemote, type Remote, type RemoteJob } from '../../worker/remote';
import type { StartJob } from '../../worker/workers';
import { credentialKinds, type CredentialSettings } from '../credentials/settings';
import type { ReadonlyStore } from '../ReadonlyStore';

export type RemoteAnalyser = Remote<Analyser>;
export type RemoteWriter = Remote<SdlWriter>;
export type RemoteUsage = Remote<Usage>;
export type SourceName = Omit<SourceRecord, 'checkedAt'>;

/** `requested` is by Enter, Refresh or a file, and `link` by an address. `background` is any load that nobody waits for. */
export type LoadMode = 'requested' | 'link' | 'background';

export type Phase =
  | { readonly name: 'loading'; readonly bytes: number }
  /** The schema's types can be browsed from the raw bytes, while its worker still reads them. */
  | { readonly name: 'outlined'; readonly typeIndex: TypeIndex }
  | { readonly name: 'ready'; readonly typeIndex: TypeIndex };

export type SaveState =
  | { readonly name: 'saving' }
  | { readonly name: 'unneeded' }
  | { readonly name: 'saved'; readonly snapshot: string }
  | { readonly name: 'failed'; readonly warning: Warning };

export interface Warning {
  readonly problem: Problem;
  /** Replaces the usual words on the warning's button. */
  readonly label?: string;
  /** The credentials at the time of the warning. A warning about headers is void once they have changed. */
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
  /** The kinds of credentials that the request for this schema carried. */
  readonly credentials: readonly CredentialKind[];
  /** The request that worked, and the URL where it ended up. */
  readonly options?: IntrospectionOptions;
  readonly save: SaveState;
  /** Why the last refresh in the background failed, or was skipped. */
  readonly refreshWarning?: Warning;
  /** The changes that the latest refresh found, if any. */
  readonly changes?: ChangeNotice;
  /** A curl command that would give more facts than the command that opened this schema. */
  readonly widerCommand?: CurlFallback;
}

/** What a source turned out to hold. Where it gives a name, a time or credentials, they replace those of the request. */
export interface Content extends Partial<Omit<SchemaState, 'phase' | 'save' | 'refreshWarning'>> {
  readonly typeIndex: TypeIndex;
}

export interface LoadRequest {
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
  #worker: RemoteJob<SchemaJob> | undefined;
  #cached: SerializedSchema | undefined;
  #saving: Promise<unknown> | undefined;
  #searching: Promise<unknown> = Promise.resolve();

  constructor({ mode, name, askedAt, settings, snapshot }: LoadRequest, startJob: StartJob) {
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

  /** The snapshot that holds this schema, once it has been saved. */
  get savedAs(): string | undefined {
    return this.state.save.name === 'saved' ? this.state.save.snapshot : undefined;
  }

  /** The schema's types, once it has been read in full. */
  get typeIndex(): TypeIndex | undefined {
    return this.state.phase.name === 'ready' ? this.state.phase.typeIndex : undefined;
  }

  /** Aborts when the schema is closed. */
  get signal(): AbortSignal {
    return this.#open.signal;
  }

  reportProgress(bytes: number): void {
    if (this.state.phase.name === 'loading') this.#store.setState({ phase: { name: 'loading', bytes } });
  }

  showOutline(name: SourceName, typeIndex: TypeIndex): void {
    this.#store.setState({ name, phase: { name: 'outlined', typeIndex } });
  }

  /** The schema has been read in full, or a refresh has confirmed or completed it. */
  accept({ typeIndex, project, operations, ...facts }: Content): void {
    const phase = typeIndex === this.typeIndex ? this.state.phase : ({ name: 'ready', typeIndex } as const);
    this.#store.setState({
      ...facts,
      ...withKept({ project, operations }, this.state),
      phase,
      refreshWarning: undefined,
    });
  }

  /** `accept` for a stored copy. With the cache's `serialized`, it needs no worker until the first question. */
  acceptStored(content: Content, snapshot: string, cached: SerializedSchema | undefined): void {
    this.#cached = cached;
    this.accept(content);
    this.finishSave({ name: 'saved', snapshot });
  }

  finishSave(save: SaveState): void {
    this.#store.setState({ save });
  }

  failRefresh(refreshWarning: Warning): void {
    this.#store.setState({ refreshWarning });
  }

  showChanges(changes: ChangeNotice | undefined): void {
    this.#store.setState({ changes });
  }

  /** Takes the project and the operations that are kept with its source, unless it has its own. */
  inherit(kept: ProjectData): void {
    this.#store.setState(withKept(this.state, kept));
  }

  replaceOperations(operations: Operations | undefined): void {
    this.#store.setState({ operations });
  }

  /** Starts the worker, unless it is running. Once it has ended, every call rejects with an `AbortError`. */
  worker(): RemoteJob<SchemaJob> {
    if (this.#worker !== undefined) return this.#worker;
    this.#worker = this.#startJob('schema', this.#working.signal);
    // The next call reports a worker that failed to load.
    if (this.#cached !== undefined) this.#worker.readCached(this.#cached).catch(() => undefined);
    return this.#worker;
  }

  /** Questions about one variant of the schema. They wait until it has been read, and reject once it is closed. */
  analyser(variant: string | undefined): RemoteAnalyser {
    return lazyRemote(() => {
      this.signal.throwIfAborted();
      return this.worker().inner.analyser(variant);
    });
  }

  /** Prints one variant of the schema, on the same terms as `analyser`. */
  writer(variant: string | undefined): RemoteWriter {
    return lazyRemote(() => {
      this.signal.throwIfAborted();
      return this.worker().inner.writer(variant);
    });
  }

  /** Questions about operations, held against the variant of this schema that clients see. */
  usage(operations: Operations): RemoteUsage {
    return lazyRemote(() => this.worker().inner.usage(operations));
  }

  /** One search runs at a time, so that those that fast typing overtakes are never started. */
  search(variant: string | undefined, request: SearchRequest, signal?: AbortSignal): Promise<SearchResults> {
    const results = this.#searching.then(() => {
      signal?.throwIfAborted();
      return this.analyser(variant).search(request);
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
