import { buildSchema, introspectionFromSchema } from 'graphql';
import { INTROSPECTION_KINDS, isBuiltInName } from '../schema/builtIns';
import { forEachMember } from '../schema/coordinate';
import {
  emptyDefinition,
  hasFields,
  type Definition,
  type Element,
  type Fact,
  type Member,
  type Schema,
  type TypeRef,
} from '../schema/model';
import { isNonNull, itemType, namedType, nullable, UNKNOWN_TYPE } from '../schema/typeRef';

type Json = Record<string, unknown>;

/** The schema as an introspection result, `{ "__schema": … }`, that `buildClientSchema` can read. */
export function printIntrospection(schema: Schema): string {
  return `${JSON.stringify({ __schema: new Introspector(schema).schema() }, null, 2)}\n`;
}

class Introspector {
  readonly #schema: Schema;
  readonly #definitions: Map<string, Definition>;
  readonly #implementers = new Map<string, string[]>();

  constructor(schema: Schema) {
    this.#schema = schema;
    this.#definitions = new Map(schema.definitions);
    for (const definition of schema.definitions.values()) {
      // Introspection has no way to leave a name undeclared.
      forEachMember(definition, ({ type }) => this.#declare('scalar', namedType(type ?? UNKNOWN_TYPE)));
      for (const name of definition.unionMembers) this.#declare('object', name);
      for (const name of definition.interfaces) {
        this.#declare('interface', name);
        if (!this.#implementers.has(name)) this.#implementers.set(name, []);
        if (definition.kind === 'object') this.#implementers.get(name)?.push(definition.name);
      }
    }
  }

  schema(): Json {
    const { description, roots } = this.#schema;
    const all = [...this.#definitions.values()];
    const standard = introspectionFromSchema(buildSchema('schema { query: _ } type _ { _: String }')).__schema;
    const root = (name: string | undefined): Json | null => (name === undefined ? null : { name, kind: 'OBJECT' });
    return {
      ...this.#known('schemaDescription', { description: description ?? null }),
      queryType: root(roots.query),
      mutationType: root(roots.mutation),
      subscriptionType: root(roots.subscription),
      types: [
        ...all.filter(({ kind }) => kind !== 'directive').map((type) => this.#type(type)),
        ...standard.types.filter(({ name }) => isBuiltInName(name) && !this.#definitions.has(name)),
      ],
      directives: [
        ...all.filter(({ kind }) => kind === 'directive').map((directive) => this.#directive(directive)),
        ...standard.directives.filter(({ name }) => !this.#definitions.has(`@${name}`)),
      ],
    };
  }

  #type(type: Definition): Json {
    const { kind, name, members } = type;
    const possible = kind === 'union' ? type.unionMembers : (this.#implementers.get(name) ?? []);
    return {
      kind: INTROSPECTION_KINDS[kind],
      ...described(type),
      ...this.#known('specifiedBy', { specifiedByURL: type.specifiedBy ?? null }),
      ...this.#known('oneOf', { isOneOf: kind === 'input' ? type.isOneOf === true : null }),
      fields: hasFields(type) ? members.map((field) => this.#field(field)) : null,
      inputFields: kind === 'input' ? this.#inputs(members) : null,
      interfaces: hasFields(type) ? type.interfaces.map((one) => this.#typeRef(one)) : null,
      enumValues: kind === 'enum' ? members.map((value) => ({ ...described(value), ...deprecation(value) })) : null,
      possibleTypes: kind === 'union' || kind === 'interface' ? possible.map((one) => this.#typeRef(one)) : null,
    };
  }

  #directive(directive: Definition): Json {
    return {
      ...described(directive),
      name: directive.name.slice(1),
      ...this.#known('repeatable', { isRepeatable: directive.isRepeatable === true }),
      ...this.#known('directiveDeprecation', deprecation(directive)),
      locations: directive.locations,
      args: this.#inputs(directive.members),
    };
  }

  #field(field: Member): Json {
    const type = this.#typeRef(field.type ?? UNKNOWN_TYPE);
    return { ...described(field), args: this.#inputs(field.args), type, ...deprecation(field) };
  }

  #inputs(inputs: readonly Member[]): Json[] {
    return inputs.map((input) => ({
      ...described(input),
      type: this.#typeRef(input.type ?? UNKNOWN_TYPE),
      defaultValue: input.defaultValue ?? input.unreadableDefault ?? null,
      ...this.#known('inputDeprecation', deprecation(input)),
    }));
  }

  #typeRef(type: TypeRef): Json | null {
    if (type === UNKNOWN_TYPE) return null;
    if (isNonNull(type)) return { kind: 'NON_NULL', name: null, ofType: this.#typeRef(nullable(type)) };
    const item = itemType(type);
    if (item !== undefined) return { kind: 'LIST', name: null, ofType: this.#typeRef(item) };
    return { kind: INTROSPECTION_KINDS[this.#definitions.get(type)?.kind ?? 'object'], name: type, ofType: null };
  }

  #declare(kind: Definition['kind'], name: string): void {
    if (this.#definitions.has(name) || isBuiltInName(name) || name === UNKNOWN_TYPE) return;
    this.#definitions.set(name, emptyDefinition(kind, name));
  }

  /** A fact that the source could not report stays out, so that nobody takes its absence for a "no". */
  #known(fact: Fact, json: Json): Json {
    return this.#schema.unknownFacts.includes(fact) ? {} : json;
  }
}

function described({ name, description }: Element): Json {
  return { name, description: description ?? null };
}

function deprecation(element: Element): Json {
  return { isDeprecated: element.deprecation !== undefined, deprecationReason: element.deprecation ?? null };
}
