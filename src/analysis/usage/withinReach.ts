import { namedType } from '../../schema/typeRef';
import type { OperationText } from '../../schema/project';
import { type Schema, byName, type Member } from '../../schema/model';

/**
 * The schema with members only on the types that some texts can reach. Building every field of a large
 * schema for graphql-js would take longer than checking the operations.
 */
export function withinReach(schema: Schema, texts: readonly OperationText[]): Schema {
  const words = new Set(
    texts
      .map(({ text }) => text)
      .join('\n')
      .match(/\w+/g),
  );
  const all = [...schema.definitions.values()];
  const reached = new Set([
    ...Object.values(schema.roots),
    ...all.filter(({ kind, name }) => kind === 'directive' || words.has(name)).map(({ name }) => name),
  ]);
  for (const name of reached) {
    const named = schema.definitions.get(name)?.members.filter((member) => words.has(member.name)) ?? [];
    for (const { type = '' } of named.flatMap((member) => [member, ...member.args])) reached.add(namedType(type));
  }
  // A field that no text names is only ever suggested in a message.
  const trim = (member: Member): Member =>
    member.args.length === 0 || words.has(member.name) ? member : { ...member, args: [] };
  return {
    ...schema,
    definitions: byName(all.map((one) => ({ ...one, members: reached.has(one.name) ? one.members.map(trim) : [] }))),
  };
}
