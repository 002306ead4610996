import { isObject, type JsonObject } from '../../common/data/json';
import { directiveName } from '../../schema/builtIns';
import { directiveArguments } from '../../schema/directiveArguments';
import type { Definition, Federation, Member, SchemaHead, Subgraph } from '../../schema/model';

/** What a Federation 1 subgraph uses without declaring or importing it. */
const UNLINKED = [
  '@key',
  '@external',
  '@requires',
  '@provides',
  '@extends',
  '@tag',
  '@inaccessible',
  '_FieldSet',
  '_Any',
];

/** Reads the `@link` and `@core` directives of a schema. `isSubgraph` is for SDL that came from `_service`. */
export function readFederation(
  { directives = [] }: SchemaHead,
  definitions: ReadonlyMap<string, Definition>,
  isSubgraph: boolean,
): Federation | undefined {
  const names = new Map<string, string>();
  const prefixes = new Map<string, string>();
  const links = directives.map(
    (applied) => ({ directive: directiveName(applied), ...directiveArguments(applied) }) as JsonObject,
  );
  const linking =
    links.find(({ url, feature }) => /specs\.apollo\.dev\/(?:link|core)\//.test(String(url ?? feature)))?.directive ??
    '@link';
  for (const link of links.filter(({ directive }) => directive === linking)) {
    const specification = /([^/]+)\/v\d+\.\d+\/?$/.exec(String(link.url ?? link.feature))?.[1];
    if (specification === undefined) continue;
    const prefix = typeof link.as === 'string' ? link.as : specification;
    prefixes.set(prefix, specification);
    names.set(`@${prefix}`, `@${specification}`);
    for (const item of Array.isArray(link.import) ? link.import : [link.import]) {
      const { name, as = name }: JsonObject = isObject(item) ? item : { name: item };
      if (typeof name === 'string') names.set(String(as), name);
    }
  }

  const prefixOf = (specification: string): string | undefined =>
    [...prefixes].find(([, one]) => one === specification)?.[0];
  const graphs = definitions.get(`${prefixOf('join')}__Graph`);
  if (graphs !== undefined) return { role: 'supergraph', subgraphs: graphs.members.map(readSubgraph), names, prefixes };
  if (prefixOf('federation') === undefined) {
    // Federation 1 has no link, so only its keys give a file away.
    if (!isSubgraph && ![...definitions.values()].some(hasKey)) return undefined;
    for (const name of UNLINKED) names.set(name, name);
  }
  return {
    role: 'subgraph',
    subgraphs: [],
    names: names.set(String(linking), '@link'),
    prefixes: prefixes.set('link', 'link'),
  };
}

function readSubgraph({ name: id, directives = [] }: Member): Subgraph {
  const { name, url } = directiveArguments(
    directives.find((applied) => directiveName(applied).endsWith('__graph')) ?? '',
  );
  return { id, name: typeof name === 'string' ? name : id, url: (typeof url === 'string' && url) || undefined };
}

function hasKey({ directives }: Definition): boolean {
  return directives?.some((applied) => applied.startsWith('@key(fields:')) === true;
}
