import { parseSdlFile } from '../sdl/parseSdlFile';
import { blank } from './interpolations';
import { addTo } from '../../common/data/addTo';
import type { MemberNode } from '../sdl/readSdlNode';
import type { ParsedDefinition } from '../sdl/TolerantParser';
import { joinPath, folderOf } from '../../common/sources/projectFiles';
import { type SchemaFile, isRootName, typesUsedBy, sdlFile } from './schemaFiles';

const IMPORT = /^[ \t]*#[ \t]*import[ \t]+(\S.*?)[ \t]+from[ \t]+["']([^"'\n]+)["']/gm;

/** The `# import A, Query.b from "file"` lines of graphql-import. */
export function importsOf(text: string): { names: string[]; path: string }[] {
  return Array.from(text.matchAll(IMPORT), ([, names = '', path = '']) => ({ names: names.split(/[\s,]+/), path }));
}

export function importedBy(
  { name, text }: SchemaFile,
  all: ReadonlyMap<string, SchemaFile>,
): { names: string[]; schemaFile: SchemaFile }[] {
  return importsOf(text).flatMap(({ names, path }) => {
    const schemaFile = all.get(joinPath(folderOf(name), path));
    return schemaFile ? { names, schemaFile } : [];
  });
}

/** The files, and of the files that they import only what is named and what that reaches. */
export function withImports(schemaFiles: readonly SchemaFile[], all: ReadonlyMap<string, SchemaFile>): SchemaFile[] {
  const files = new Set(schemaFiles);
  const imports: { names: string[]; schemaFile: SchemaFile }[] = [];
  for (const file of files) {
    for (const one of importedBy(file, all)) {
      imports.push(one);
      files.add(one.schemaFile);
    }
  }
  const sources = new Set(imports.map(({ schemaFile }) => schemaFile));
  const entries = schemaFiles.filter((schemaFile) => !sources.has(schemaFile));
  // Files that all import each other have no entry, and are merged.
  if (imports.length === 0 || entries.length === 0) return [...files];

  const taken = new Map<ParsedDefinition, Set<MemberNode>>();
  const take = (definition: ParsedDefinition, members: readonly MemberNode[] = definition.members): void =>
    void taken.set(definition, new Set([...(taken.get(definition) ?? []), ...members]));
  const roots = new Set(entries.flatMap(({ defined }) => [...defined.keys()]).filter(isRootName));
  for (const { names, schemaFile } of imports) {
    for (const [type, field = '*'] of names.map((one) => one.split('.'))) {
      // A file with roots of its own takes only types by `*`.
      const matching = schemaFile.definitions.filter(({ name }) =>
        type === '*' ? roots.size === 0 : name === type || name === `@${type}`,
      );
      for (const one of matching)
        take(
          one,
          one.members.filter(({ name }) => field === '*' || name.value === field),
        );
    }
  }

  const own = new Set(entries.flatMap(({ defined }) => [...defined.keys()]));
  const offered = new Map<string, ParsedDefinition[]>();
  for (const definition of [...sources].flatMap(({ definitions }) => definitions))
    for (const key of [definition.name, ...definition.interfaces]) addTo(offered, key, definition);
  const usedBy = (one: ParsedDefinition): string[] => [
    ...typesUsedBy(one),
    ...[one, ...one.members].flatMap(({ directives = [] }) => directives.map(({ name }) => `@${name.value}`)),
  ];
  const returned = (one: ParsedDefinition): string[] => typesUsedBy({ ...one, interfaces: [] });
  const queue = [
    ...entries.flatMap(({ definitions }) => definitions),
    ...Array.from(taken, ([one, members]) => ({ ...one, members: [...members] })),
  ];
  for (const user of queue) {
    for (const name of new Set(usedBy(user))) {
      // An interface that a field returns brings the types that implement it.
      const found = (offered.get(name) ?? []).filter(
        (one) =>
          !taken.has(one) &&
          !own.has(one.name) &&
          !isRootName(one.name) &&
          (one.name === name || returned(user).includes(name)),
      );
      for (const one of found) take(one);
      queue.push(...found);
    }
  }
  return [...entries, ...[...sources].map((schemaFile) => excerptOf(schemaFile, taken))].filter(
    ({ definitions }) => definitions.length > 0,
  );
}

function excerptOf(schemaFile: SchemaFile, taken: ReadonlyMap<ParsedDefinition, ReadonlySet<MemberNode>>): SchemaFile {
  let text = '';
  const keep = (from: number, to: number): void =>
    void (text += blank(schemaFile.text.slice(text.length, from)) + schemaFile.text.slice(from, to));
  for (const definition of schemaFile.definitions) {
    const members = taken.get(definition);
    if (members === undefined) continue;
    let from = definition.start;
    definition.members.forEach((member, index) => {
      const [start, end] = definition.memberSpans[index] ?? [from, from];
      if (members.has(member)) return;
      keep(from, start);
      from = end;
    });
    keep(from, definition.end);
  }
  const file = { name: schemaFile.name, text: `${text.replace(/ +$/gm, '')}\n`, isExcerpt: true };
  return sdlFile(file, parseSdlFile(file).definitions);
}
