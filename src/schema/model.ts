/** The model is plain, read-only data: it crosses threads and goes into storage as it is. */

export const KINDS = ['object', 'interface', 'union', 'enum', 'input', 'scalar', 'directive'] as const;
export type Kind = (typeof KINDS)[number];

export const OPERATIONS = ['query', 'mutation', 'subscription'] as const;
export type Operation = (typeof OPERATIONS)[number];
export type Roots = Readonly<Partial<Record<Operation, string>>>;

/** A type as SDL writes it, wrappers included: `[Episode!]!`. */
export type TypeRef = string;

export interface Annotated {
  /** Never empty. */
  readonly description?: string;
  /** Applied directives as one-line SDL, in order, but for an element's `@deprecated`. Plain introspection has none. */
  readonly directives?: readonly string[];
}

export interface Element extends Annotated {
  readonly name: string;
  /** The reason. Present, and never empty, exactly when the element is deprecated. */
  readonly deprecation?: string;
  /** How SDL wrote `@deprecated`, where it follows other directives or has arguments of its own. It deprecates nothing. */
  readonly deprecationForm?: { readonly place: number; readonly text: string };
  /** Where SDL declares it. A member without a file is in its owner's. */
  readonly file?: string;
  readonly line?: number;
}

/** A field, an argument, an input field or an enum value. */
export interface Member extends Element {
  /** Absent for enum values. */
  readonly type?: TypeRef;
  readonly args: readonly Member[];
  /** A one-line literal. */
  readonly defaultValue?: string;
  /** What the source gave as a default, when it cannot be read as a literal. */
  readonly unreadableDefault?: string;
}

/** A named type or a directive. A directive's name starts with `@`, and its members are its arguments. */
export interface Definition extends Element {
  readonly kind: Kind;
  readonly members: readonly Member[];
  readonly interfaces: readonly string[];
  readonly unionMembers: readonly string[];
  readonly locations: readonly string[];
  readonly specifiedBy?: string;
  readonly isOneOf?: boolean;
  readonly isRepeatable?: boolean;
  /** An `extend` of something that the source does not define. */
  readonly isExtension?: boolean;
  /** A built-in that SDL defines in a way that the standard one does not cover. */
  readonly isRedefined?: boolean;
  /** Printed above it. Only an excerpt of a schema has any. */
  readonly comment?: string;
}

/** Something that a source may be unable to report. */
export const FACTS = [
  'appliedDirectives',
  'descriptions',
  'directiveArguments',
  'directiveDeprecation',
  'directiveLocations',
  'inputDeprecation',
  'interfaceHierarchy',
  'oneOf',
  'repeatable',
  'schemaDescription',
  'specifiedBy',
  'subscription',
] as const;
export type Fact = (typeof FACTS)[number];

export interface Subgraph {
  /** Its value of `join__Graph`. */
  readonly id: string;
  readonly name: string;
  readonly url?: string;
}

export interface Federation {
  readonly role: 'subgraph' | 'supergraph';
  readonly subgraphs: readonly Subgraph[];
  /** For each linked or imported name as the schema spells it, its standard name: `@primaryKey` may be `@key`. */
  readonly names: ReadonlyMap<string, string>;
  /** For each linked specification's prefix as the schema spells it, the specification's name. */
  readonly prefixes: ReadonlyMap<string, string>;
}

export interface SchemaHead extends Annotated {
  readonly roots: Roots;
  /** Present when the source has `extend schema` and no `schema`: the roots that it names. */
  readonly extendedRoots?: Roots;
  readonly federation?: Federation;
  /** By coordinate, the topics of a published schema, whose SDL has lost the directives that stated them. */
  readonly categories?: ReadonlyMap<string, string>;
  /** By coordinate, the topics into which a site's owner has moved operations. */
  readonly chosenTopics?: ReadonlyMap<string, string>;
  /** Facts whose absence says nothing, because the source could not report them. */
  readonly unknownFacts: readonly Fact[];
}

export interface Schema extends SchemaHead {
  /** In the source's order. A `Map`, because `constructor` is a legal name. */
  readonly definitions: ReadonlyMap<string, Definition>;
}

export function isRequired(input: Member): boolean {
  return (
    input.type?.endsWith('!') === true && input.defaultValue === undefined && input.unreadableDefault === undefined
  );
}

export function hasFields(definition: Definition): boolean {
  return definition.kind === 'object' || definition.kind === 'interface';
}

export function findMember(definition: Definition, name: string | undefined): Member | undefined {
  return definition.members.find((member) => member.name === name);
}

export function rootOperation(roots: Roots, name: string): Operation | undefined {
  if (name === roots.query) return 'query';
  return name === roots.mutation ? 'mutation' : name === roots.subscription ? 'subscription' : undefined;
}

export function byName<T extends { readonly name: string }>(items: readonly T[]): Map<string, T> {
  return new Map(items.map((item) => [item.name, item]));
}

/** A definition with nothing in it, to build others from. */
export function emptyDefinition(kind: Kind, name: string): Definition {
  return { kind, name, members: [], interfaces: [], unionMembers: [], locations: [] };
}
