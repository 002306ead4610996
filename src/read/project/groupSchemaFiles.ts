import { addTo } from '../../common/data/addTo';
import { commonFolder, folderOf, baseName } from '../../common/sources/projectFiles';
import { type SchemaFile, isSubgraphFile, isRootName } from './schemaFiles';

/** Folders whose files are usually the modules of one schema. */
const MODULES = /\/(?:modules?|type-?defs|types|features|domains|resolvers|etc)\//i;

const APIS =
  /\/(?:apps|apis|services|subgraphs|servers|packages)\/|\b(?:public|private|internal|external|storefront|partner|staging|v\d+)\b/i;

/** The files of each schema that a folder holds. `packageOf` gives the folder of the package that a file is in. */
export function groupSchemaFiles(
  schemaFiles: readonly SchemaFile[],
  packageOf: (path: string) => string,
): { schemaFiles: SchemaFile[]; isFallback?: boolean }[] {
  const isSeed = (schemaFile: SchemaFile): boolean => schemaFile.hasQuery || isSubgraphFile(schemaFile);
  const sdl = schemaFiles.filter(({ kind }) => kind === 'sdl');
  const groups: SchemaFile[][] = [];
  const join = (schemaFile: SchemaFile, isLastTry: boolean): boolean => {
    const fitting = groups.filter(
      (group) =>
        !group.some((other) => areRivals(schemaFile, other)) &&
        (group.some((other) => packageOf(other.name) === packageOf(schemaFile.name)) ||
          (!(isSubgraphFile(schemaFile) && group.some(isSubgraphFile)) && areLinked(schemaFile, group))),
    );
    const nearness = fitting.map((group) =>
      group.reduce((most, { name }) => Math.max(most, commonFolder([name, schemaFile.name]).length), 0),
    );
    const nearest = fitting.filter((_, index) => nearness[index] === Math.max(...nearness));
    // A shared file, such as one of scalars, goes to each schema that needs it.
    const users = isSeed(schemaFile)
      ? []
      : fitting.filter((group) => missingIn(group).some((name) => schemaFile.defined.has(name)));
    const chosen = new Set([...users, ...(users.length > 0 ? [] : isSeed(schemaFile) ? nearest.slice(0, 1) : nearest)]);
    for (const group of chosen) group.push(schemaFile);
    if (chosen.size === 0 && (isLastTry || isSeed(schemaFile))) groups.push([schemaFile]);
    return chosen.size > 0 || isSeed(schemaFile);
  };
  const bySize = sdl.toSorted((a, b) => b.size - a.size);
  for (const seed of bySize.filter(isSeed)) join(seed, true);
  for (const schemaFile of bySize.filter((one) => !isSeed(one)).filter((one) => !join(one, false)))
    join(schemaFile, true);

  return [
    ...schemaFiles.filter(({ kind }) => kind !== 'sdl').map((schemaFile) => ({ schemaFiles: [schemaFile] })),
    ...groups.flatMap(withItsPieces),
  ];
}

/** Whether a file belongs with others, by its content: it repeats none of them, and they use its types or it uses theirs. */
export function completes(schemaFile: SchemaFile, others: readonly SchemaFile[]): boolean {
  const isCopy = [...schemaFile.defined].some(([name, members]) =>
    others.some(({ defined }) => [...members].some((member) => defined.get(name)?.has(member))),
  );
  const usesTheirs = [...schemaFile.needed].some((name) => others.some(({ defined }) => defined.has(name)));
  return (
    schemaFile.kind === 'sdl' &&
    !isCopy &&
    (usesTheirs || missingIn(others).some((name) => schemaFile.defined.has(name)))
  );
}

/** Chosen files merge, unless each is plainly a schema of its own. */
export function areWholeSchemas(schemaFiles: readonly SchemaFile[]): boolean {
  const isWhole = (schemaFile: SchemaFile): boolean =>
    schemaFile.kind !== 'sdl' ||
    schemaFile.linksFederation ||
    (schemaFile.hasQuery && schemaFile.needed.size === 0 && schemaFile.defined.size > 1);
  const sdl = schemaFiles.filter((schemaFile) => schemaFile.kind === 'sdl');
  // A supergraph or an introspection result merges with nothing, so SDL with a root of its own is another schema.
  const isWholeAlone = (schemaFile: SchemaFile): boolean =>
    isWhole(schemaFile) || (schemaFile.hasQuery && sdl.length === 1);
  return (
    schemaFiles.length > 1 &&
    schemaFiles.every(isWholeAlone) &&
    sdl.every((schemaFile) => sdl.every((other) => other === schemaFile || areRivals(schemaFile, other)))
  );
}

/** Whether some of the files are versions of one schema, such as a public and an admin one. */
export function holdsVersions(schemaFiles: readonly SchemaFile[]): boolean {
  const roots = schemaFiles.filter(({ hasQuery }) => hasQuery);
  return roots.some((a) => roots.some((b) => a !== b && a.text !== b.text && (a.kind !== 'sdl' || areRivals(a, b))));
}

/** Whether two files cannot be parts of one schema: each heads a subgraph or a schema, or one is a version of the other. */
function areRivals(a: SchemaFile, b: SchemaFile): boolean {
  if (
    (a.linksFederation && b.linksFederation) ||
    (a.hasSchemaBlock && b.hasSchemaBlock && a.needed.size + b.needed.size === 0)
  )
    return true;
  const [small, large] = a.defined.size <= b.defined.size ? [a, b] : [b, a];
  let repeated = 0;
  for (const [name, members] of small.defined) {
    const others = large.defined.get(name);
    if (others === undefined || members.size === 0) continue;
    if (small.keyed.has(name) && large.keyed.has(name)) return true;
    const shared = [...members].filter((member) => others.has(member) && !member.startsWith('_')).length;
    if (shared * 2 < Math.min(members.size, others.size) || shared === 0) continue;
    if (isRootName(name) && small.needed.size + large.needed.size === 0) return true;
    repeated += 1;
  }
  return repeated >= 2 && repeated * 3 >= small.defined.size;
}

function areLinked(schemaFile: SchemaFile, group: readonly SchemaFile[]): boolean {
  return (
    missingIn(group).some((name) => schemaFile.defined.has(name)) ||
    [...schemaFile.needed].some(
      (name) =>
        !isRootName(name) &&
        !isSubgraphFile(schemaFile) &&
        schemaFile.definitions.some((one) => !one.isExtension) &&
        group.some(({ defined }) => defined.has(name)),
    )
  );
}

function missingIn(schemaFiles: readonly SchemaFile[]): string[] {
  const defined = new Set(schemaFiles.flatMap((schemaFile) => [...schemaFile.defined.keys()]));
  return schemaFiles.flatMap(({ needed }) => [...needed].filter((name) => !defined.has(name)));
}

/** If `a.graphql` and `b.graphql` are each a whole schema, the user can open either one, or both merged. */
function withItsPieces(group: SchemaFile[]): { schemaFiles: SchemaFile[]; isFallback?: boolean }[] {
  const folder = commonFolder(group.map(({ name }) => name));
  const pieces = new Map<string, SchemaFile[]>();
  for (const schemaFile of group) addTo(pieces, schemaFile.name.slice(folder.length).split('/')[0] ?? '', schemaFile);
  const isWhole = (piece: readonly SchemaFile[]): boolean =>
    piece.some((schemaFile) => schemaFile.hasQuery || isSubgraphFile(schemaFile)) &&
    missingIn(piece).every((name) => !group.some(({ defined }) => defined.has(name)));
  if (pieces.size < 2 || ![...pieces.values()].every(isWhole)) return [{ schemaFiles: group }];
  const types = [...pieces.values()].flatMap((piece) => [
    ...new Set(
      piece.flatMap(({ defined }) =>
        [...defined].filter(([name, members]) => members.size > 0 && !isRootName(name)).map(([name]) => name),
      ),
    ),
  ]);
  const lookLikeApis =
    new Set(types).size < types.length ||
    group.some(({ name }) => APIS.test(`/${name.slice(folderOf(folder.slice(0, -1)).length)}`)) ||
    group.every(({ name, hasSchemaBlock }) => hasSchemaBlock || /^(?:schema|api)\./.test(baseName(name)));
  const areModules = !group.some(isSubgraphFile) && (group.every(({ name }) => MODULES.test(name)) || !lookLikeApis);
  return [
    { schemaFiles: group, isFallback: !areModules },
    ...Array.from(pieces.values(), (schemaFiles) => ({ schemaFiles, isFallback: areModules })),
  ];
}
