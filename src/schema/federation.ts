import { directiveName } from './builtIns';
import type { Federation, SchemaHead } from './model';

/** What a subgraph has for its gateway alone. The root fields `_service` and `_entities` go with these types. */
export const GATEWAY_TYPES: ReadonlySet<string> = new Set(['_Service', '_Entity', '_Any']);

export type AlternateVariant = 'introspection' | 'api';

/** What "Show as" offers for each role: the usual form, and the other with its word in the address. */
export const VARIANTS: Readonly<
  Record<Federation['role'], { readonly names: readonly [string, string]; readonly alternate: AlternateVariant }>
> = {
  subgraph: { names: ['Subgraph', 'Introspection'], alternate: 'introspection' },
  supergraph: { names: ['Supergraph', 'API'], alternate: 'api' },
};

/** The form of a reading or a serialized schema that an address asks for. */
export function inVariant<T extends { readonly alternate?: T }>(
  usual: T,
  { federation }: SchemaHead,
  variant: string | undefined,
): T {
  return (federation && VARIANTS[federation.role].alternate === variant && usual.alternate) || usual;
}

/** The standard name of a type or directive that a linked specification defines. Nothing for the schema's own. */
export function linkedName(federation: Federation | undefined, name: string): string | undefined {
  const imported = federation?.names.get(name);
  if (federation === undefined || imported !== undefined) return imported;
  const [, at = '', prefix = '', rest] = /^(@?)(\w+?)__(\w+)$/.exec(name) ?? [];
  const specification = federation.prefixes.get(prefix);
  return specification && (specification === 'federation' ? at + rest : `${at}${specification}__${rest}`);
}

const IN_WORDS = /^@(?:join__(?:type|field|owner|implements|enumValue|unionMember|graph)|link|core|inaccessible)$/;

/** Without the directives of a supergraph that the pages put into words. */
export function withoutJoinDirectives(
  federation: Federation | undefined,
  directives: readonly string[],
): readonly string[] {
  if (federation?.role !== 'supergraph') return directives;
  return directives.filter((applied) => !IN_WORDS.test(linkedName(federation, directiveName(applied)) ?? ''));
}
