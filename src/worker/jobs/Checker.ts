import { validationNotes } from '../../analysis/validation/validationNotes';
import { printIntrospection } from '../../printer/printIntrospection';
import type { Schema } from '../../schema/model';
import type { Note } from '../../schema/note';
import { unpackSchema, type Pack } from '../../schema/pack';

/** The work that needs most of graphql-js, which the other jobs do without. */
export class Checker {
  readonly #schema: Schema;

  constructor(pack: Pack) {
    this.#schema = unpackSchema(pack);
  }

  validate(): Note[] {
    return validationNotes(this.#schema);
  }

  introspectionJson(): Blob {
    return new Blob([printIntrospection(this.#schema)], { type: 'application/json' });
  }
}
