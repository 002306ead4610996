import { byName, hasFields, type Schema } from '../../schema/model';
import type { OperationText } from '../../schema/project';

/** The schema with only the output fields that some text names. The verdict on the texts is the same, and it builds far sooner. */
export function withNamedFields(schema: Schema, texts: readonly OperationText[]): Schema {
  const words = new Set(texts.flatMap(({ text }) => text.match(/[_A-Za-z]\w*/g) ?? []));
  const definitions = Array.from(schema.definitions.values(), (one) =>
    hasFields(one) ? { ...one, members: one.members.filter(({ name }) => words.has(name)) } : one,
  );
  return { ...schema, definitions: byName(definitions) };
}
