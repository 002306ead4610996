import { linkedName } from './federation';
import { listedType } from './listedType';
import { rootOperation, type Definition, type Kind, type Schema } from './model';
import { namedType } from './typeRef';

export type HelperRole = 'list' | 'payload' | 'other';

/** The names that code generators and gateways give. */
const GENERATED: Readonly<Partial<Record<Kind, RegExp>>> = {
  object:
    /Aggregates?(?:Fields|Result|Selection)?$|^Aggregate[A-Z]|_aggregate|_(?:avg|max|min|sum|stddev\w*|var\w*)_fields$|Pag\w*Info$/,
  input:
    /(?:filter|where\w*|order(?:_?by)?|sort(?:ing)?|condition|comparison)(?:_?input)?$|_(?:exp|on_conflict|(?:insert|set|inc)_input)$/i,
  enum: /(?:order_?by|order_?field|sort(?:ing)?(?:field|keys?))$|_(?:column|constraint)$/i,
};
const FEDERATION = /^(?:_(?:Service|Entity|Any|FieldSet)$|@?(?:join|link|core|federation|context)__)/;
const PAYLOAD_NAME = /(?:payload|response|result|output)$/i;
const PAYLOAD_FIELD = /^(?:clientMutationId|affected_rows|\w*errors)$/i;

/** The types that exist only to carry another: connections, edges, payloads, single-use inputs, filters and aggregates. */
export function findHelperTypes({ definitions, roots, federation }: Schema): Map<string, HelperRole> {
  const uses = new Map<string, number>();
  const results = new Map<string, number>();
  const count = (table: Map<string, number>, type: string = ''): void =>
    void table.set(type, (table.get(type) ?? 0) + 1);
  for (const { name, members } of definitions.values()) {
    for (const { type = '', args } of members) {
      const target = namedType(type);
      if (target !== name) count(name === roots.mutation ? results : uses, target);
      for (const argument of args) count(uses, namedType(argument.type ?? ''));
    }
  }

  function roleOf({ name, kind, members }: Definition): HelperRole | undefined {
    if (rootOperation(roots, name)) return undefined;
    if (listedType(name, (one) => definitions.get(one))) return 'list';
    if (
      GENERATED[kind]?.test(name) ||
      FEDERATION.test(name) ||
      linkedName(federation, name) ||
      (kind === 'input' && uses.get(name) === 1)
    )
      return 'other';
    if (!results.has(name) || uses.has(name) || (kind !== 'object' && kind !== 'union')) return undefined;
    return PAYLOAD_NAME.test(name) || members.some((member) => PAYLOAD_FIELD.test(member.name)) ? 'payload' : undefined;
  }

  const roles = new Map<string, HelperRole>();
  for (const definition of definitions.values()) {
    const role = roleOf(definition);
    if (role !== undefined) roles.set(definition.name, role);
  }
  return roles;
}

const USUAL_NAMES: Readonly<Partial<Record<Kind, RegExp>>> = {
  object: /.(?:Connection|Edge|Payload)$/,
  input: /.Input$/,
};

/** A guess from the name alone, for before the whole schema is read. */
export function looksLikeHelper({ name, kind }: Pick<Definition, 'name' | 'kind'>): boolean {
  return Boolean(USUAL_NAMES[kind]?.test(name) || GENERATED[kind]?.test(name)) || FEDERATION.test(name);
}
