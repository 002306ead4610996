import type { Analyser } from '../../analysis/Analyser';
import type { Usage } from '../../analysis/usage/Usage';
import { nextTask } from '../../common/async/nextTask';
import type { Problem } from '../../common/errors/problem';
import { DEMO, type Listing, type SourceFile, type SourceId } from '../../common/sources/source';
import type { SdlWriter } from '../../core/SdlWriter';
import type { Environment } from '../../endpoint/http/diagnoseNetwork';
import type { Fetch } from '../../endpoint/http/exchange';
import type { Credentials } from '../../endpoint/http/headers';
import { introspect, type FirstRequest } from '../../endpoint/introspection/introspect';
import type { CurlFallback, IntrospectionOptions } from '../../endpoint/introspection/introspectionOptions';
import { offeredDirectives } from '../../endpoint/introspection/offeredDirectives';
import type { ReadFile } from '../../read/project/readProject';
import { refuseOversized } from '../../common/errors/limits';
import type { Fact } from '../../schema/model';
import { withoutAppliedDirectives, type Reading } from '../../schema/note';
import type { Operations, Project } from '../../schema/project';
import { deserializeReading, serializeReading, type SerializedSchema } from '../../schema/serialize';
import type { LoadStamp, Saved } from '../../storage/saveLoad';
import { bytesOf, readBrowserFiles } from '../readBrowserFiles';
import type { Comparison, Side } from './compareSides';
import { HeldSchema, loadAnalyser } from './HeldSchema';

export interface EndpointRequest {
  readonly source: SourceId;
  readonly credentials: Credentials;
  readonly environment: Environment;
  readonly firstRequest: FirstRequest;
}

export interface ReadResult {
  readonly serialized: SerializedSchema;
  /** The introspection request that worked. */
  readonly options?: IntrospectionOptions;
  /** The server gives applied directives in answer to a second request. */
  readonly offersDirectives?: boolean;
  /** A curl command that would give more. */
  readonly widerCommand?: CurlFallback;
}

/** What can follow the reading of a reply or of files. */
interface Unsaved {
  /** Gives nothing unless the server offers applied directives. */
  readonly askForDirectives: () => Promise<ReadResult | undefined>;
  readonly save: (stamp: LoadStamp) => Promise<Saved>;
}

/** A value that its readers wait for, and that may be replaced. */
class Awaitable<T> {
  #resolve: (value: T) => void = () => undefined;
  value = new Promise<T>((resolve) => (this.#resolve = resolve));

  set(value: T): void {
    this.#resolve(value);
    [this.#resolve, this.value] = [() => undefined, Promise.resolve(value)];
  }
}

/** The worker of one open schema. Any `read…` method gives it its schema, and all other methods wait for that. */
export class SchemaJob {
  readonly #fetch: Fetch;
  readonly #held = new Awaitable<HeldSchema>();
  #unsaved = new Awaitable<Unsaved>();

  constructor(fetch: Fetch) {
    this.#fetch = fetch;
    // The analyser's code arrives while the schema is being read.
    loadAnalyser().catch(() => undefined);
  }

  async readEndpoint(
    { source, credentials, environment, firstRequest }: EndpointRequest,
    onProgress: (bytes: number) => void,
  ): Promise<ReadResult> {
    const demo = source === DEMO ? await import('../../demo/demoFetch') : undefined;
    const [url, fetch] = demo ? [demo.DEMO_URL, demo.createDemoFetch()] : [source, this.#fetch];
    const first = await introspect(url, { fetch, credentials, onProgress }, environment, firstRequest);
    const { file, unasked, options } = first;
    const reading =
      options.query.appliedOn !== undefined && first.reading.schema.unknownFacts.includes('appliedDirectives')
        ? withoutAppliedDirectives(first.reading, 'appliedDirectives', 'The reply did not hold it.')
        : first.reading;
    const offered = offeredDirectives(first);
    const askAgain =
      offered &&
      (async (): Promise<ReadResult> => {
        const { askForDirectives } = await import('../../endpoint/introspection/askForDirectives');
        const second = await askForDirectives(url, { fetch, credentials }, first, offered);
        return { serialized: await this.#hold(second.reading, second.files, unasked), options: second.options };
      });
    const serialized = await this.#hold(reading, [file], unasked, askAgain);
    return { serialized, options: { ...options, needsCurl: undefined }, offersDirectives: offered !== undefined };
  }

  async readFiles(chosen: readonly File[], skipsBroken: boolean): Promise<ReadResult> {
    const { reading, files } = await readBrowserFiles(chosen, { skipsBroken });
    return { serialized: await this.#hold(reading, files, []) };
  }

  async readCurlOutput(
    fallback: CurlFallback,
    output: File,
    credentials: Credentials,
  ): Promise<ReadResult | { problem: Problem; next: CurlFallback }> {
    refuseOversized([output]);
    const { readCurlReply } = await import('../../endpoint/introspection/readCurlReply');
    const outcome = await readCurlReply(fallback, new Uint8Array(await output.arrayBuffer()), credentials);
    if ('problem' in outcome) return outcome;
    const { reading, file, unasked, options } = outcome.introspection;
    return { serialized: await this.#hold(reading, [file], unasked), options, widerCommand: outcome.wider };
  }

  /** For a stored copy whose cache is missing, or is from another release. */
  async readSnapshot(id: string, source: SourceId): Promise<SerializedSchema> {
    const { snapshotReading, cacheSchema } = await import('./history');
    const reading = await snapshotReading(id);
    this.#held.set(new HeldSchema(reading));
    const serialized = serializeReading(reading);
    await cacheSchema(source, id, serialized).catch(() => undefined);
    return serialized;
  }

  readCached(serialized: SerializedSchema): void {
    this.#held.set(new HeldSchema(deserializeReading(serialized)));
  }

  held(): Promise<HeldSchema> {
    return this.#held.value;
  }

  unsaved(): Promise<Unsaved> {
    return this.#unsaved.value;
  }

  async analyser(variant: string | undefined): Promise<Analyser> {
    return (await this.writer(variant)).analyser();
  }

  async writer(variant: string | undefined): Promise<SdlWriter> {
    return (await this.held()).writer(variant);
  }

  async usage(operations: Operations): Promise<Usage> {
    return (await this.held()).usage(operations);
  }

  async findInFolder(listing: Listing, read: ReadFile<Promise<Uint8Array | undefined>>): Promise<Project> {
    return (await import('../../read/project/readProject')).readProject(listing, read);
  }

  async findInFiles(files: readonly File[]): Promise<Project> {
    refuseOversized(files);
    const { readChosenFiles } = await import('../../read/project/readChosenFiles');
    return readChosenFiles(await Promise.all(files.map(bytesOf)));
  }

  async compare(from: Side, to: Side, variant?: string, operations?: Operations): Promise<Comparison> {
    return (await import('./compareSides')).compareSides(from, to, variant, operations);
  }

  async #hold(
    reading: Reading,
    files: readonly SourceFile[],
    unasked: readonly Fact[],
    askForDirectives: Unsaved['askForDirectives'] = async () => undefined,
  ): Promise<SerializedSchema> {
    const held = new HeldSchema(reading);
    await loadAnalyser().catch(() => undefined);
    this.#held.set(held);
    // Someone who has already pressed Copy, or typed a search, is answered first.
    await nextTask();
    const serialized = serializeReading(reading);
    this.#unsaved.set({
      askForDirectives,
      save: (stamp) => {
        // The received bytes are freed once they are saved.
        this.#unsaved = new Awaitable();
        return held.save({ serialized, files, unasked }, stamp);
      },
    });
    return serialized;
  }
}
