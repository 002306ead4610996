import { addTo } from '../../common/data/addTo';
import { commonFolder, folderOf, baseName } from '../../common/sources/projectFiles';
import { type Part, isSubgraphPart, isRootName } from './parts';

/** Folders whose files are usually the modules of one schema. */
const MODULES = /\/(?:modules?|type-?defs|types|features|domains|resolvers|etc)\//i;

const APIS =
  /\/(?:apps|apis|services|subgraphs|servers|packages)\/|\b(?:public|private|internal|external|storefront|partner|staging|v\d+)\b/i;

/** The parts of each schema that a folder holds. `packageOf` gives the folder of the package that a file is in. */
export function groupParts(
  parts: readonly Part[],
  packageOf: (path: string) => string,
): { parts: Part[]; isFallback?: boolean }[] {
  const isSeed = (part: Part): boolean => part.hasQuery || isSubgraphPart(part);
  const sdl = parts.filter(({ form }) => form === 'sdl');
  const groups: Part[][] = [];
  const join = (part: Part, isLastTry: boolean): boolean => {
    const fitting = groups.filter(
      (group) =>
        !group.some((other) => areRivals(part, other)) &&
        (group.some((other) => packageOf(other.name) === packageOf(part.name)) ||
          (!(isSubgraphPart(part) && group.some(isSubgraphPart)) && areLinked(part, group))),
    );
    const nearness = fitting.map((group) =>
      group.reduce((most, { name }) => Math.max(most, commonFolder([name, part.name]).length), 0),
    );
    const nearest = fitting.filter((_, index) => nearness[index] === Math.max(...nearness));
    // A shared file, such as one of scalars, goes to each schema that needs it.
    const users = isSeed(part)
      ? []
      : fitting.filter((group) => missingIn(group).some((name) => part.defined.has(name)));
    const chosen = new Set([...users, ...(users.length > 0 ? [] : isSeed(part) ? nearest.slice(0, 1) : nearest)]);
    for (const group of chosen) group.push(part);
    if (chosen.size === 0 && (isLastTry || isSeed(part))) groups.push([part]);
    return chosen.size > 0 || isSeed(part);
  };
  const bySize = sdl.toSorted((a, b) => b.size - a.size);
  for (const seed of bySize.filter(isSeed)) join(seed, true);
  for (const part of bySize.filter((one) => !isSeed(one)).filter((one) => !join(one, false))) join(part, true);

  return [
    ...parts.filter(({ form }) => form !== 'sdl').map((part) => ({ parts: [part] })),
    ...groups.flatMap(withItsPieces),
  ];
}

/** Whether a part belongs with others, by its content: it repeats none of them, and they use its types or it uses theirs. */
export function completes(part: Part, others: readonly Part[]): boolean {
  const isCopy = [...part.defined].some(([name, members]) =>
    others.some(({ defined }) => [...members].some((member) => defined.get(name)?.has(member))),
  );
  const usesTheirs = [...part.needed].some((name) => others.some(({ defined }) => defined.has(name)));
  return part.form === 'sdl' && !isCopy && (usesTheirs || missingIn(others).some((name) => part.defined.has(name)));
}

/** Chosen files merge, unless each is plainly a schema of its own. */
export function areWholeSchemas(parts: readonly Part[]): boolean {
  const isWhole = (part: Part): boolean =>
    part.form !== 'sdl' || part.linksFederation || (part.hasQuery && part.needed.size === 0 && part.defined.size > 1);
  const sdl = parts.filter((part) => part.form === 'sdl');
  // A supergraph or an introspection result merges with nothing, so SDL with a root of its own is another schema.
  const isWholeAlone = (part: Part): boolean => isWhole(part) || (part.hasQuery && sdl.length === 1);
  return (
    parts.length > 1 &&
    parts.every(isWholeAlone) &&
    sdl.every((part) => sdl.every((other) => other === part || areRivals(part, other)))
  );
}

/** Whether some of the parts are versions of one schema, such as a public and an admin one. */
export function holdsVersions(parts: readonly Part[]): boolean {
  const roots = parts.filter(({ hasQuery }) => hasQuery);
  return roots.some((a) => roots.some((b) => a !== b && a.text !== b.text && (a.form !== 'sdl' || areRivals(a, b))));
}

/** Whether two files cannot be parts of one schema: each heads a subgraph or a schema, or one is a version of the other. */
function areRivals(a: Part, b: Part): boolean {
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

function areLinked(part: Part, group: readonly Part[]): boolean {
  return (
    missingIn(group).some((name) => part.defined.has(name)) ||
    [...part.needed].some(
      (name) =>
        !isRootName(name) &&
        !isSubgraphPart(part) &&
        part.definitions.some((one) => !one.isExtension) &&
        group.some(({ defined }) => defined.has(name)),
    )
  );
}

function missingIn(parts: readonly Part[]): string[] {
  const defined = new Set(parts.flatMap((part) => [...part.defined.keys()]));
  return parts.flatMap(({ needed }) => [...needed].filter((name) => !defined.has(name)));
}

/** Where each folder or file of a group is a whole schema, nothing proves whether they are meant as one, so both are offered. */
function withItsPieces(group: Part[]): { parts: Part[]; isFallback?: boolean }[] {
  const folder = commonFolder(group.map(({ name }) => name));
  const pieces = new Map<string, Part[]>();
  for (const part of group) addTo(pieces, part.name.slice(folder.length).split('/')[0] ?? '', part);
  const isWhole = (piece: readonly Part[]): boolean =>
    piece.some((part) => part.hasQuery || isSubgraphPart(part)) &&
    missingIn(piece).every((name) => !group.some(({ defined }) => defined.has(name)));
  if (pieces.size < 2 || ![...pieces.values()].every(isWhole)) return [{ parts: group }];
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
  const areModules = !group.some(isSubgraphPart) && (group.every(({ name }) => MODULES.test(name)) || !lookLikeApis);
  return [
    { parts: group, isFallback: !areModules },
    ...Array.from(pieces.values(), (parts) => ({ parts, isFallback: areModules })),
  ];
}
