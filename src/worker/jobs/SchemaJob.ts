import { once } from '../../common/async/once';
import type { Project, Operations } from '../../schema/project';
import type { ChangeCount } from '../../analysis/changes/describeCount';
import { nextTask } from '../../common/async/nextTask';
import type { Problem } from '../../common/errors/problem';
import { DEMO, type Listing, type SourceFile, type SourceId } from '../../common/sources/source';
import type { Environment } from '../../endpoint/http/diagnoseNetwork';
import type { Fetch } from '../../endpoint/http/exchange';
import type { Credentials } from '../../endpoint/http/headers';
import { introspect, type FirstRequest } from '../../endpoint/introspection/introspect';
import type { CurlFallback, IntrospectionOptions } from '../../endpoint/introspection/introspectionOptions';
import { offeredDirectives } from '../../endpoint/introspection/offeredDirectives';
import { refuseOversized } from '../../read/readFiles';
import { inForm } from '../../schema/federation';
import type { Fact, Schema } from '../../schema/model';
import { withoutAppliedDirectives, type Reading, forClients } from '../../schema/note';
import { deserializeReading, serializeReading, type SerializedSchema } from '../../schema/serialize';
import type { LoadOrigin, Saved } from '../../storage/saveLoad';
import { readBrowserFiles, bytesOf } from '../readBrowserFiles';
import { callMethod, handOver } from '../remote';
import type { Comparison, Side } from './compareSides';

const loadAnalyser = once(() => import('../../analysis/Analyser'));

export interface EndpointRequest {
  readonly source: SourceId;
  readonly credentials: Credentials;
  readonly environment: Environment;
  readonly firstRequest: FirstRequest;
}

export interface Received {
  readonly reading: Reading;
  readonly serialized: SerializedSchema;
  readonly files: readonly SourceFile[];
  readonly unasked: readonly Fact[];
}

export interface ReadResult {
  readonly serialized: SerializedSchema;
  /** The introspection request that worked. */
  readonly options?: IntrospectionOptions;
  /** The server gives applied directives in answer to a second request. */
  readonly offersDirectives?: boolean;
  /** A curl command that would give more. */
  readonly wider?: CurlFallback;
}

/** The worker's side of one open schema: it reads it, keeps its model, saves it and answers questions about it. */
export class SchemaJob {
  readonly #fetch: Fetch;
  #reading: Reading | undefined;
  /** Questions that came while the schema was still being read. */
  readonly #waiting: ((reading: Reading) => void)[] = [];
  readonly #analysers = new WeakMap<Schema, object>();
  readonly #answering = new Set<Promise<unknown>>();
  #unsaved: Received | undefined;
  #usage: { readonly id: string; readonly usage: object } | undefined;
  #askForDirectives: (() => Promise<ReadResult>) | undefined;

  constructor(fetch: Fetch) {
    this.#fetch = fetch;
    // Its code comes while the schema is being read.
    loadAnalyser().catch(() => undefined);
  }

  /** Gives nothing, and records only the time, if the reply is byte for byte what the snapshot in `shown` holds. */
  async readEndpoint(
    { source, credentials, environment, firstRequest }: EndpointRequest,
    onProgress: (bytes: number) => void,
    shown?: { readonly snapshot: string; readonly origin: LoadOrigin },
  ): Promise<ReadResult | undefined> {
    const { response } = firstRequest;
    if (shown && response?.kind === 'response' && response.status === 200) {
      const { recordIfUnchanged } = await import('./history');
      if (await recordIfUnchanged(shown.snapshot, response.bytes, shown.origin).catch(() => false)) return undefined;
    }
    const demo = source === DEMO ? await import('../../demo/demoFetch') : undefined;
    const [url, fetch] = demo ? [demo.DEMO_URL, demo.createDemoFetch()] : [source, this.#fetch];
    const first = await introspect(url, { fetch, credentials, onProgress }, environment, firstRequest);
    const { file, unasked, options } = first;
    const reading =
      options.query.appliedOn !== undefined && first.reading.schema.unknownFacts.includes('appliedDirectives')
        ? withoutAppliedDirectives(first.reading, 'appliedDirectives', 'The reply did not hold it.')
        : first.reading;
    const offered = offeredDirectives(first);
    this.#askForDirectives =
      offered &&
      (async () => {
        const { askForDirectives } = await import('../../endpoint/introspection/askForDirectives');
        const second = await askForDirectives(url, { fetch, credentials }, first, offered);
        return this.#keep(second.reading, second.files, unasked, { options: second.options });
      });
    return this.#keep(reading, [file], unasked, { options, offersDirectives: offered !== undefined });
  }

  /** The second request, after `readEndpoint` has said that the server offers them. */
  async readAppliedDirectives(): Promise<ReadResult> {
    const ask = this.#askForDirectives;
    this.#askForDirectives = undefined;
    if (ask === undefined) throw new Error('The server has no more to give.');
    return ask();
  }

  async readFiles(chosen: readonly File[], skipsBroken: boolean): Promise<ReadResult> {
    const { reading, files } = await readBrowserFiles(chosen, { skipsBroken });
    return this.#keep(reading, files, []);
  }

  async readFolder(listing: Listing, read: (name: string) => Promise<Uint8Array>): Promise<Project> {
    const { readProject } = await import('../../read/project/readProject');
    return readProject(listing, read);
  }

  async readChosenFiles(files: readonly File[]): Promise<Project> {
    refuseOversized(files);
    const { readChosenFiles } = await import('../../read/project/readChosenFiles');
    return readChosenFiles(await Promise.all(files.map(bytesOf)));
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
    return this.#keep(reading, [file], unasked, { options, wider: outcome.wider });
  }

  async readSnapshot(id: string, source: SourceId): Promise<SerializedSchema> {
    const { snapshotReading, cacheSchema } = await import('./history');
    this.#reading = await snapshotReading(id);
    const serialized = serializeReading(this.#reading);
    // The cache was missing, or from another release.
    await cacheSchema(source, id, serialized).catch(() => undefined);
    return serialized;
  }

  /** For a copy that the page took from the cache. */
  restore(serialized: SerializedSchema): void {
    this.#reading = deserializeReading(serialized);
  }

  async save(origin: LoadOrigin): Promise<Saved> {
    const received = this.#unsaved;
    this.#unsaved = undefined;
    if (received === undefined) throw new Error('Nothing was loaded.');
    return (await import('./history')).saveReceived(received, origin);
  }

  /** From a serialized schema, or from the snapshot with that id, to this one. */
  async countChangesSince(earlier: SerializedSchema | string, form?: string): Promise<ChangeCount> {
    return (await import('./history')).countChangesSince(earlier, await this.#whenRead(), form);
  }

  async isSameApiAs(snapshot: string): Promise<boolean> {
    return (await import('./history')).holdsSameApi(snapshot, await this.#whenRead());
  }

  async compare(from: Side, to: Side, form?: string, operations?: Operations): Promise<Comparison> {
    return (await import('./compareSides')).compareSides(from, to, form, operations);
  }

  /** Calls a method of `Usage`. */
  async analyseUsage(operations: Operations, method: string, ...args: unknown[]): Promise<unknown> {
    const [{ Usage }, reading] = await Promise.all([import('../../analysis/usage/Usage'), this.#whenRead()]);
    if (this.#usage?.id !== operations.id)
      this.#usage = { id: operations.id, usage: new Usage(forClients(reading), operations) };
    return callMethod(this.#usage.usage, method, args);
  }

  /** Calls a method of the `Analyser` for one form of the schema. */
  async analyse(form: string | undefined, method: string, ...args: unknown[]): Promise<unknown> {
    const answer = this.#answer(form, method, args);
    this.#answering.add(answer);
    return answer.finally(() => this.#answering.delete(answer));
  }

  async #answer(form: string | undefined, method: string, args: unknown[]): Promise<unknown> {
    const reading = await this.#whenRead();
    const { schema } = inForm(reading, reading.schema, form);
    const { Analyser } = await loadAnalyser();
    const analyser = this.#analysers.get(schema) ?? new Analyser(schema);
    this.#analysers.set(schema, analyser);
    return callMethod(analyser, method, args);
  }

  async #whenRead(): Promise<Reading> {
    return this.#reading ?? new Promise((resolve) => this.#waiting.push(resolve));
  }

  async #keep(
    reading: Reading,
    files: readonly SourceFile[],
    unasked: readonly Fact[],
    request: Omit<ReadResult, 'serialized'> = {},
  ): Promise<ReadResult> {
    this.#reading = reading;
    for (const resolve of this.#waiting.splice(0)) resolve(reading);
    // Someone who has already pressed Copy, or typed a search, is answered first.
    await nextTask();
    if (this.#answering.size > 0) await Promise.allSettled(this.#answering).then(nextTask);
    const serialized = serializeReading(reading);
    this.#unsaved = { reading, serialized, files, unasked };
    const lines = serialized.lines.slice();
    return handOver({ ...request, serialized: { ...serialized, lines } }, [lines.buffer]);
  }
}
