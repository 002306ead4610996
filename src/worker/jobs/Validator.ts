import { validationNotes } from '../../analysis/validation/validationNotes';
import type { Note } from '../../schema/note';
import { deserializeSchema, type SerializedSchema } from '../../schema/serialize';

/** graphql-js builds a second copy of the schema to check it, so this job has a worker that ends with it. */
export class Validator {
  validate(serialized: SerializedSchema): Note[] {
    return validationNotes(deserializeSchema(serialized));
  }
}
