import type { ChangeCount } from '../../analysis/changes/describeCount';
import type { Usage } from '../../analysis/usage/Usage';
import { once } from '../../common/async/once';
import type { SourceFile } from '../../common/sources/source';
import type { Assignment } from '../../core/assignOperations';
import type { SdlWriter } from '../../core/SdlWriter';
import { inVariant } from '../../schema/federation';
import type { Fact, Schema } from '../../schema/model';
import type { Reading } from '../../schema/note';
import type { Operations, Project } from '../../schema/project';
import type { SerializedSchema } from '../../schema/serialize';
import type { LoadStamp, Saved } from '../../storage/saveLoad';

export const loadAnalyser = once(() => import('../../core/SdlWriter'));

/** What a snapshot is made from. */
export interface Received {
  readonly serialized: SerializedSchema;
  readonly files: readonly SourceFile[];
  readonly unasked: readonly Fact[];
}

/** A schema that has been read, in its worker. */
export class HeldSchema {
  readonly #reading: Reading;
  readonly #writers = new Map<Schema, SdlWriter>();
  #usage: { readonly id: string; readonly usage: Usage } | undefined;

  constructor(reading: Reading) {
    this.#reading = reading;
  }

  async writer(variant: string | undefined): Promise<SdlWriter> {
    const { schema } = inVariant(this.#reading, this.#reading.schema, variant);
    const module = await loadAnalyser();
    const writer = this.#writers.get(schema) ?? new module.SdlWriter(schema);
    this.#writers.set(schema, writer);
    return writer;
  }

  async usage(operations: Operations): Promise<Usage> {
    const { usageOf } = await import('../../core/checkOperations');
    if (this.#usage?.id !== operations.id)
      this.#usage = { id: operations.id, usage: usageOf(this.#reading, operations) };
    return this.#usage.usage;
  }

  /** The operations of a project that are for this schema, which came from `url` if it is an endpoint's. */
  async operationsIn(project: Project, url: string | undefined): Promise<Assignment> {
    return (await import('../../core/checkOperations')).operationsFor([{ ...this.#reading, url }], project);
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
