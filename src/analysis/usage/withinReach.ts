import { namedType } from '../../schema/typeRef';
import type { OperationText } from '../../schema/project';
import { type Schema, byName } from '../../schema/model';

/**
 * The schema with members only on the types that some texts can reach. Building every field of a large
 * schema for graphql-js would take longer than checking the operations.
 */
export function withinReach(schema: Schema, texts: readonly OperationText[]): Schema {
  const words = new Set(texts.flatMap(({ text }) => text.match(/\w+/g) ?? []));
  const all = [...schema.definitions.values()];
  const reached = new Set([
    ...Object.values(schema.roots),
    ...all.filter(({ kind, name }) => kind === 'directive' || words.has(name)).map(({ name }) => name),
  ]);
  for (const name of reached) {
    const named = schema.definitions.get(name)?.members.filter((member) => words.has(member.name)) ?? [];
    for (const { type = '' } of named.flatMap((member) => [member, ...member.args])) reached.add(namedType(type));
  }
  return { ...schema, definitions: byName(all.map((one) => (reached.has(one.name) ? one : { ...one, members: [] }))) };
}
