import type { Analyser } from '../../analysis/Analyser';
import type { ChangeCount } from '../../analysis/changes/describeCount';
import type { Usage } from '../../analysis/usage/Usage';
import { once } from '../../common/async/once';
import type { SourceFile } from '../../common/sources/source';
import { inVariant } from '../../schema/federation';
import type { Fact, Schema } from '../../schema/model';
import { forClients, type Reading } from '../../schema/note';
import type { Operations } from '../../schema/project';
import type { SerializedSchema } from '../../schema/serialize';
import type { LoadStamp, Saved } from '../../storage/saveLoad';

export const loadAnalyser = once(() => import('../../analysis/Analyser'));

/** What a snapshot is made from. */
export interface Received {
  readonly serialized: SerializedSchema;
  readonly files: readonly SourceFile[];
  readonly unasked: readonly Fact[];
}

/** A schema that has been read, in its worker. */
export class HeldSchema {
  readonly #reading: Reading;
  readonly #analysers = new Map<Schema, Analyser>();
  #usage: { readonly id: string; readonly usage: Usage } | undefined;

  constructor(reading: Reading) {
    this.#reading = reading;
  }

  async analyser(variant: string | undefined): Promise<Analyser> {
    const { schema } = inVariant(this.#reading, this.#reading.schema, variant);
    const module = await loadAnalyser();
    const analyser = this.#analysers.get(schema) ?? new module.Analyser(schema);
    this.#analysers.set(schema, analyser);
    return analyser;
  }

  async usage(operations: Operations): Promise<Usage> {
    const module = await import('../../analysis/usage/Usage');
    if (this.#usage?.id !== operations.id)
      this.#usage = { id: operations.id, usage: new module.Usage(forClients(this.#reading), operations) };
    return this.#usage.usage;
  }

  /** From a serialized schema, or from the snapshot with that id, to this one. */
  async countChangesSince(earlier: SerializedSchema | string, variant?: string): Promise<ChangeCount> {
    return (await import('./history')).countChangesSince(earlier, this.#reading, variant);
  }

  async isSameApiAs(snapshot: string): Promise<boolean> {
    return (await import('./history')).holdsSameApi(snapshot, this.#reading);
  }

  async save(received: Received, stamp: LoadStamp): Promise<Saved> {
    return (await import('./history')).saveReceived(this.#reading, received, stamp);
  }
}
