import type { TypeNode } from 'graphql';
import { isBuiltInName, DEFAULT_ROOT_NAMES } from '../../schema/builtIns';
import { tryParseJson, isObject, listOf } from '../../common/data/json';
import { schemaBody } from '../files/schemaBody';
import { unwrapJson } from '../files/unwrapJson';
import type { Note } from '../../schema/note';
import type { ParsedDefinition } from '../sdl/TolerantParser';
import type { SchemaText } from '../../schema/project';

/** A file that holds a schema or a part of one, with what tells which others it belongs with. */
export interface SchemaFile extends SchemaText {
  /** An introspection result and a supergraph are complete, and merge with nothing. */
  readonly kind: 'result' | 'supergraph' | 'sdl';
  readonly definitions: readonly ParsedDefinition[];
  /** The names of the members of each type that it defines. */
  readonly defined: ReadonlyMap<string, ReadonlySet<string>>;
  /** The types that it uses or extends. */
  readonly needed: ReadonlySet<string>;
  readonly keyed: ReadonlySet<string>;
  readonly hasQuery: boolean;
  readonly hasSchemaBlock: boolean;
  readonly linksFederation: boolean;
  readonly size: number;
  readonly notes: readonly Note[];
}

const EMPTY = {
  definitions: [],
  defined: new Map(),
  needed: new Set<string>(),
  keyed: new Set<string>(),
  hasSchemaBlock: false,
  linksFederation: false,
  notes: [],
};

export function resultFile(name: string, text: string): SchemaFile | undefined {
  const json = /"(?:__schema|queryType)"/.test(text) ? tryParseJson(text) : undefined;
  const schema = unwrapJson(json);
  if (!isObject(schema)) return undefined;
  const types = listOf(schema.types)
    .filter(isObject)
    .filter((type) => !isBuiltInName(String(type.name)));
  const size = types.reduce(
    (sum, { fields, inputFields, enumValues }) => sum + 1 + listOf(fields ?? inputFields ?? enumValues).length,
    0,
  );
  return {
    ...EMPTY,
    name,
    text: schemaBody({ name, text, json }) ?? text,
    isExcerpt: false,
    kind: 'result',
    hasQuery: true,
    size,
  };
}

export function sdlFile(
  file: SchemaText,
  definitions: readonly ParsedDefinition[],
  notes: readonly Note[] = [],
): SchemaFile {
  const defined = new Map<string, ReadonlySet<string>>();
  const [needed, keyed] = [new Set<string>(), new Set<string>()];
  const isSubgraph = definitions.some(hasKey);
  for (const definition of definitions) {
    const { name, keyword, isExtension, members } = definition;
    if (hasKey(definition)) keyed.add(name);
    // A subgraph extends the roots and the entities of others without needing their files.
    if (isExtension && keyword !== 'schema' && !(isSubgraph && (hasKey(definition) || isRootName(name))))
      needed.add(name);
    else if (keyword !== 'schema')
      defined.set(name, new Set([...(defined.get(name) ?? []), ...members.map((member) => member.name.value)]));
    for (const used of typesUsedBy(definition)) if (!isBuiltInName(used)) needed.add(used);
  }
  const blocks = definitions.filter(({ keyword }) => keyword === 'schema');
  const query = blocks.flatMap(({ roots }) => roots).find(({ operation }) => operation === 'query')?.type.name.value;
  return {
    ...file,
    kind: defined.has('join__Graph') ? 'supergraph' : 'sdl',
    definitions,
    defined,
    needed: new Set([...needed].filter((name) => !defined.has(name))),
    keyed,
    notes,
    hasQuery: query !== undefined || defined.has('Query'),
    hasSchemaBlock: blocks.some(({ isExtension }) => !isExtension),
    linksFederation: blocks.length > 0 && /specs\.apollo\.dev\/federation\//.test(file.text),
    size: definitions.reduce((sum, { members }) => sum + 1 + members.length, 0),
  };
}

export function isRootName(name: string): boolean {
  return Object.values(DEFAULT_ROOT_NAMES).includes(name);
}

export function isSubgraphFile({ kind, linksFederation, keyed }: SchemaFile): boolean {
  return kind === 'sdl' && (linksFederation || keyed.size > 0);
}

export function typesUsedBy({ keyword, members, interfaces, names, roots }: ParsedDefinition): string[] {
  const nameOf = (type: TypeNode): string => (type.kind === 'NamedType' ? type.name.value : nameOf(type.type));
  const typed = members.flatMap((member) =>
    member.kind === 'EnumValueDefinition'
      ? []
      : [member, ...(member.kind === 'FieldDefinition' ? (member.arguments ?? []) : [])],
  );
  return [
    ...[...typed, ...roots].map(({ type }) => nameOf(type)),
    ...interfaces,
    ...(keyword === 'union' ? names : []),
  ];
}

/** Whether a type has Federation's `@key`. Amplify has a `@key` too, whose `fields` is a list. */
function hasKey({ directives }: ParsedDefinition): boolean {
  return directives.some(
    ({ name, arguments: args }) =>
      name.value === 'key' && args?.some((one) => one.name.value === 'fields' && one.value.kind === 'StringValue'),
  );
}
