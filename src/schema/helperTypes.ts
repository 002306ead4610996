import { linkedName } from './federation';
import { listedType } from './listedType';
import { rootOperation, type Definition, type Kind, type Schema, type TypeRef, type Member } from './model';
import { namedType } from './typeRef';

export type HelperRole = 'list' | 'payload' | 'other';

const PAGE_INFO = /Pag\w*Info$/;
/** The names that code generators and gateways give. */
const GENERATED: Readonly<Partial<Record<Kind, RegExp>>> = {
  object:
    /Aggregates?(?:Fields|Result|Selection)?$|^Aggregate[A-Z]|_aggregate|_(?:avg|max|min|sum|stddev\w*|var\w*)_fields$/,
  input:
    /(?:filter|where\w*|order(?:_?by)?|sort(?:ing)?|condition|comparison)(?:_?input)?$|_(?:exp|on_conflict|(?:insert|set|inc)_input)$/i,
  enum: /(?:order_?by|order_?field|sort(?:ing)?(?:field|keys?))$|_(?:column|constraint)$/i,
};
const FEDERATION = /^(?:_(?:Service|Entity|Any|FieldSet)$|@?(?:join|link|core|federation|context)__)/;
const PAYLOAD_NAME = /(?:payload|response|result|output)$/i;
const PAYLOAD_FIELD = /^(?:clientMutationId|affected_rows|\w*errors)$/i;

/** Whether it is named as a generated filter, ordering, input or aggregate is. */
export function isGenerated({ name, kind }: Pick<Definition, 'name' | 'kind'>): boolean {
  return GENERATED[kind]?.test(name) === true || isPageInfo({ name, kind });
}

export function isPageInfo({ name, kind }: Pick<Definition, 'name' | 'kind'>): boolean {
  return (kind === 'object' || kind === 'interface') && PAGE_INFO.test(name);
}

/** The types that exist only to carry another: connections, edges, payloads, single-use inputs, filters and aggregates. */
export function findHelperTypes(schema: Schema): ReadonlyMap<string, HelperRole> {
  const roles = known.get(schema) ?? findRoles(schema);
  known.set(schema, roles);
  return roles;
}

/** The type list and the analysis both ask. */
const known = new WeakMap<Schema, ReadonlyMap<string, HelperRole>>();

function findRoles({ definitions, roots, federation }: Schema): Map<string, HelperRole> {
  const references = new Map<TypeRef, number>();
  const results = new Set<string>();
  const count = ({ type = '' }: Member): void => void references.set(type, (references.get(type) ?? 0) + 1);
  for (const { kind, name, members } of definitions.values()) {
    if (kind === 'enum') continue;
    for (const member of members) {
      const { type = '', args } = member;
      if (!type.includes(name) || namedType(type) !== name) {
        if (name === roots.mutation) results.add(namedType(type));
        else count(member);
      }
      args.forEach(count);
    }
  }
  // References repeat, so each is unwrapped once.
  const uses = new Map<string, number>();
  references.forEach((times, type) => uses.set(namedType(type), (uses.get(namedType(type)) ?? 0) + times));

  function roleOf({ name, kind, members }: Definition): HelperRole | undefined {
    if (rootOperation(roots, name)) return undefined;
    if (listedType(name, (one) => definitions.get(one))) return 'list';
    if (
      isGenerated({ name, kind }) ||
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
  return Boolean(USUAL_NAMES[kind]?.test(name) || isGenerated({ name, kind })) || FEDERATION.test(name);
}
