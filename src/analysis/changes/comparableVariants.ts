import { directiveName } from '../../schema/builtIns';
import { GATEWAY_TYPES, inVariant, linkedName } from '../../schema/federation';
import { byName, type Federation, type Schema } from '../../schema/model';
import type { Reading } from '../../schema/note';

const ENTRY_POINTS = new Set(['_service', '_entities']);

/** Like with like. Beside plain introspection, that is a subgraph's introspection, and a supergraph's API. */
export function comparableVariants(before: Reading, after: Reading, variant?: string): [Schema, Schema] {
  const [sdlOnly, other] = isSdlOnly(before) ? [before, after] : [after, before];
  if (isSdlOnly(sdlOnly) && (other.alternate !== undefined || isPlainIntrospection(other))) {
    const { federation } = sdlOnly.schema;
    return [authored(before.schema, federation), authored(after.schema, federation)];
  }
  const pick = (one: Reading, beside: Reading): Schema =>
    ((isPlainIntrospection(beside) && one.alternate) || inVariant(one, one.schema, variant)).schema;
  return [pick(before, after), pick(after, before)];
}

export function isPlainIntrospection({ schema }: Reading): boolean {
  return schema.unknownFacts.includes('appliedDirectives');
}

function isSdlOnly({ schema, alternate }: Reading): boolean {
  return schema.federation?.role === 'subgraph' && alternate === undefined;
}

/** Without what a federation library adds, which a subgraph's SDL may or may not repeat. */
function authored(schema: Schema, federation: Federation | undefined): Schema {
  const own = [...schema.definitions.values()]
    .filter(({ name }) => !GATEWAY_TYPES.has(name) && !linkedName(federation, name))
    .map((one) =>
      one.name === schema.roots.query
        ? { ...one, members: one.members.filter(({ name }) => !ENTRY_POINTS.has(name)) }
        : one,
    );
  const directives = schema.directives?.filter((applied) => directiveName(applied) !== '@link');
  return { ...schema, directives, definitions: byName(own) };
}
