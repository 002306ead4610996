import type { Annotated, Definition, Kind, Operation } from './model';

export const DEFAULT_DEPRECATION_REASON = 'No longer supported';

export const DEFAULT_ROOT_NAMES: Readonly<Record<Operation, string>> = {
  query: 'Query',
  mutation: 'Mutation',
  subscription: 'Subscription',
};

/** Each with a description, for sources that use it without listing it. */
export const BUILT_IN_SCALARS: ReadonlyMap<string, string> = new Map([
  ['Boolean', 'Either `true` or `false`.'],
  ['Float', 'A finite double-precision number.'],
  ['ID', 'A unique identifier, sent as a string. As input it also accepts an integer.'],
  ['Int', 'A signed 32-bit integer.'],
  ['String', 'Unicode text.'],
]);

export const INTROSPECTION_TYPES: ReadonlySet<string> = new Set([
  '__Directive',
  '__DirectiveLocation',
  '__EnumValue',
  '__Field',
  '__InputValue',
  '__Schema',
  '__Type',
  '__TypeKind',
]);

export const BUILT_IN_DIRECTIVES: ReadonlySet<string> = new Set([
  '@deprecated',
  '@include',
  '@oneOf',
  '@skip',
  '@specifiedBy',
]);

export const DIRECTIVE_LOCATIONS: ReadonlySet<string> = new Set([
  'QUERY',
  'MUTATION',
  'SUBSCRIPTION',
  'FIELD',
  'FRAGMENT_DEFINITION',
  'FRAGMENT_SPREAD',
  'INLINE_FRAGMENT',
  'VARIABLE_DEFINITION',
  'FRAGMENT_VARIABLE_DEFINITION',
  'SCHEMA',
  'SCALAR',
  'OBJECT',
  'FIELD_DEFINITION',
  'ARGUMENT_DEFINITION',
  'INTERFACE',
  'UNION',
  'ENUM',
  'ENUM_VALUE',
  'INPUT_OBJECT',
  'INPUT_FIELD_DEFINITION',
  'DIRECTIVE_DEFINITION',
]);

export function isExecutableLocation(location: string): boolean {
  return /^(?:QUERY|MUTATION|SUBSCRIPTION|FIELD|VARIABLE_DEFINITION|\w*FRAGMENT\w*)$/.test(location);
}

export function isBuiltInName(name: string): boolean {
  return BUILT_IN_SCALARS.has(name) || BUILT_IN_DIRECTIVES.has(name) || INTROSPECTION_TYPES.has(name);
}

/** An `extend scalar String @tag` is the schema's own, although its name is not. */
export function isBuiltIn(definition: Definition): boolean {
  return isBuiltInName(definition.name) && !definition.isExtension && !definition.isRedefined;
}

/** `@key(fields: "id")` gives `@key`. */
export function directiveName(applied: string): string {
  const end = applied.indexOf('(');
  return end < 0 ? applied : applied.slice(0, end);
}

/** Applied directives, less those that the model holds as facts of their own. */
export function customDirectives(element: Annotated): string[] {
  return element.directives?.filter((applied) => !BUILT_IN_DIRECTIVES.has(directiveName(applied))) ?? [];
}

/** How introspection names each kind of type. */
export const INTROSPECTION_KINDS: Readonly<Partial<Record<Kind, string>>> = {
  object: 'OBJECT',
  interface: 'INTERFACE',
  union: 'UNION',
  enum: 'ENUM',
  input: 'INPUT_OBJECT',
  scalar: 'SCALAR',
};
