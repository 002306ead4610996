import { inForm } from '../../schema/federation';
import type { Schema } from '../../schema/model';
import type { Reading } from '../../schema/note';

/** Like with like. Beside plain introspection, that is a subgraph's introspection, and a supergraph's API. */
export function comparableForms(before: Reading, after: Reading, form?: string): [Schema, Schema] {
  const pick = (one: Reading, other: Reading): Schema =>
    ((isPlainIntrospection(other) && one.alternate) || inForm(one, one.schema, form)).schema;
  return [pick(before, after), pick(after, before)];
}

export function isPlainIntrospection({ schema }: Reading): boolean {
  return schema.unknownFacts.includes('appliedDirectives');
}
