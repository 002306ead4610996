import { validationNotes } from '../analysis/validationNotes';
import { printIntrospection } from '../printer/printIntrospection';
import type { Note } from '../schema/note';
import { unpackSchema, type Pack } from '../schema/pack';

// These two need most of graphql-js, which the other calls do without.

export function validate(pack: Pack): Note[] {
  return validationNotes(unpackSchema(pack));
}

export function introspectionJson(pack: Pack): Blob {
  return new Blob([printIntrospection(unpackSchema(pack))], { type: 'application/json' });
}
