import type { ChangeCount } from '../../analysis/changes/describeCount';
import type { Problem } from '../../common/problem';
import { DEMO, type SourceFile, type SourceId } from '../../common/source';
import type { Environment } from '../../endpoint/http/diagnoseNetwork';
import type { Fetch } from '../../endpoint/http/exchange';
import type { Credentials } from '../../endpoint/http/headers';
import type { Enriched } from '../../endpoint/introspection/askForExtras';
import { offeredExtras } from '../../endpoint/introspection/extras';
import { introspect, type FirstRequest } from '../../endpoint/introspection/introspect';
import type { Plan, Rescue } from '../../endpoint/introspection/plan';
import { refuseOversized } from '../../read/readFiles';
import type { Fact } from '../../schema/model';
import { withMissingExtras, type Reading } from '../../schema/note';
import { packReading, type Pack } from '../../schema/pack';
import type { LoadOrigin, Saved } from '../../storage/saveLoad';
import { readBrowserFiles } from '../readBrowserFiles';

export interface EndpointRequest {
  readonly source: SourceId;
  readonly credentials: Credentials;
  readonly environment: Environment;
  readonly firstRequest: FirstRequest;
  /** The snapshot on screen. A reply with its very bytes is not read. */
  readonly shownAs?: string;
}

export interface Received {
  readonly reading: Reading;
  readonly files: readonly SourceFile[];
  readonly unasked: readonly Fact[];
}

/** One load. It holds what it read, so that saving can wait until the page has painted. */
export class Loader {
  readonly #fetch: Fetch;
  #askForExtras: (() => Promise<Enriched>) | undefined;
  #received: Received | undefined;
  #unchanged: { readonly snapshot: string; readonly read: () => Promise<unknown> } | undefined;

  constructor(fetch: Fetch) {
    this.#fetch = fetch;
  }

  async readEndpoint(
    request: EndpointRequest,
    onProgress: (bytes: number) => void,
  ): Promise<{ pack: Pack; plan: Plan; hasExtras: boolean } | 'unchanged'> {
    const {
      shownAs,
      firstRequest: { response },
    } = request;
    if (shownAs !== undefined && response?.kind === 'response' && response.status === 200) {
      const { holdsBytes } = await import('../../storage/unchanged');
      if (await holdsBytes(shownAs, response.bytes).catch(() => false)) {
        this.#unchanged = {
          snapshot: shownAs,
          read: () => this.readEndpoint({ ...request, shownAs: undefined }, onProgress),
        };
        return 'unchanged';
      }
    }
    const { url, fetch } = await this.#serverOf(request.source);
    const transport = { fetch, credentials: request.credentials, onProgress };
    const first = await introspect(url, transport, request.environment, request.firstRequest);
    const { file, unasked, plan } = first;
    const lacksApplied =
      plan.query.appliedOn !== undefined && first.reading.schema.unknownFacts.includes('appliedDirectives');
    const reading = lacksApplied
      ? withMissingExtras(first.reading, 'appliedDirectives', 'The reply did not hold it.')
      : first.reading;
    const extras = offeredExtras(first);
    this.#askForExtras =
      extras &&
      (async () =>
        (await import('../../endpoint/introspection/askForExtras')).askForExtras(
          url,
          { ...transport, onProgress: undefined },
          first,
          extras,
        ));
    return { pack: this.#hold({ reading, files: [file], unasked }), plan, hasExtras: extras !== undefined };
  }

  /** The second request, after `readEndpoint` has said that there are extras. */
  async readExtras(): Promise<{ pack: Pack; plan: Plan }> {
    if (this.#askForExtras === undefined) throw new Error('The server has no more to give.');
    const { reading, files, plan } = await this.#askForExtras();
    return { pack: this.#hold({ ...this.#held(), reading, files }), plan };
  }

  async readFiles(files: readonly File[], skipsBroken: boolean): Promise<{ pack: Pack }> {
    return { pack: this.#hold({ ...(await readBrowserFiles(files, { skipsBroken })), unasked: [] }) };
  }

  async readRescueReply(
    rescue: Rescue,
    output: File,
    credentials: Credentials,
  ): Promise<{ pack: Pack; plan: Plan; richer?: Rescue } | { problem: Problem; next: Rescue }> {
    refuseOversized([output]);
    const { readRescueReply } = await import('../../endpoint/introspection/readRescueReply');
    const outcome = await readRescueReply(rescue, new Uint8Array(await output.arrayBuffer()), credentials);
    if ('problem' in outcome) return outcome;
    const { reading, file, unasked, plan } = outcome.introspection;
    return { pack: this.#hold({ reading, files: [file], unasked }), plan, richer: outcome.richer };
  }

  async save(origin: LoadOrigin): Promise<Saved> {
    if (this.#unchanged !== undefined) {
      const { snapshot, read } = this.#unchanged;
      if (await (await import('../../storage/unchanged')).recordCheck(snapshot, origin))
        return { snapshot, pruned: [] };
      await read();
    }
    return (await import('./saveReceived')).saveReceived(this.#held(), origin);
  }

  /** From a pack, or from the snapshot with that id, to this load. */
  async countChangesSince(earlier: Pack | string, form?: string): Promise<ChangeCount> {
    return (await import('./countChangesSince')).countChangesSince(earlier, this.#held().reading, form);
  }

  #hold(received: Received): Pack {
    this.#received = received;
    return packReading(received.reading);
  }

  #held(): Received {
    if (this.#received === undefined) throw new Error('Nothing was loaded.');
    return this.#received;
  }

  async #serverOf(source: SourceId): Promise<{ url: string; fetch: Fetch }> {
    if (source !== DEMO) return { url: source, fetch: this.#fetch };
    const { DEMO_URL, createDemoFetch } = await import('../../demo/demoFetch');
    return { url: DEMO_URL, fetch: createDemoFetch() };
  }
}
