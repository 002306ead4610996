import { baseName, commonFolder, folderOf, pathFrom, roleOf } from '../../common/sources/projectFiles';
import { completes, groupSchemaFiles } from './groupSchemaFiles';
import { withImports, importedBy } from './sdlImports';
import { listSome, plural } from '../../common/text/wording';
import { byName } from '../../schema/model';
import type { Exclusion } from './ledger';
import { type Note, groupedNotes } from '../../schema/note';
import type { ProjectSchema, Skipped } from '../../schema/project';
import type { ConfigProject } from './configs';
import { type SchemaFile, isSubgraphFile } from './schemaFiles';

interface Candidate {
  readonly schemaFiles: readonly SchemaFile[];
  readonly configs: ConfigProject[];
  readonly isFallback?: boolean;
}

interface Surroundings {
  /** The folder that the user gave. */
  readonly focus: string;
  readonly exclusionOf: Exclusion;
  readonly packageOf: (path: string) => string;
}

export interface FoundSchemas {
  readonly schemas: ProjectSchema[];
  readonly notes: Note[];
  readonly skipped: Skipped[];
  /** The files that a client's config adds to a server's schema, and that the server does not know. */
  readonly additions: readonly SchemaFile[];
}

/** Folders that seldom hold the project's own schema. That is a guess, and so only orders the choices. */
const SIDE_FOLDER =
  /\/(?:dist|build|out|lib|target|coverage|vendor|\.[^/]+|(?:__)?(?:tests?|fixtures?|mocks?|testdata|e2e|cypress|snapshots)(?:__)?)\/|\.stories\.\w+$/;
const EXAMPLE_FOLDER = /\/(?:examples?|samples?|docs?|templates?|start(?:er)?)\//;

/** The schemas of a folder, the likeliest first: those that its configs name, and then those that its files make up. */
export function findSchemas(
  schemaFiles: readonly SchemaFile[],
  configs: readonly ConfigProject[],
  { focus, exclusionOf, packageOf }: Surroundings,
): FoundSchemas {
  const all = byName(schemaFiles);
  const notes: Note[] = [];
  const candidates: Candidate[] = [];
  const additions = schemaFiles.filter(({ name }) => configs.some(({ isExtension }) => isExtension(name)));
  for (const config of configs.filter((one) => one.paths.length > 0)) {
    const nested = configs.filter(
      ({ file }) => folderOf(file).startsWith(folderOf(config.file)) && folderOf(file) !== folderOf(config.file),
    );
    const matching = schemaFiles.filter(({ name }) => config.isSchema(name));
    // A glob does not take what git ignores, or what a package's own config names.
    const own = matching.filter(
      ({ name }) =>
        config.files.includes(name) || !(exclusionOf(name) ?? nested.some(({ isSchema }) => isSchema(name))),
    );
    const named = own.length > 0 ? own : matching;
    const served = withoutClientAdditions(config, named);
    additions.push(...named.filter((one) => !served.includes(one)));
    if (named.length === 0)
      notes.push({
        kind: 'project',
        message: `The config names ${listSome(config.paths)}, which is no schema in this folder, so the folder was searched instead.`,
        place: config.file,
      });
    else if (!served.every(isAddition)) candidates.push({ schemaFiles: withImports(served, all), configs: [config] });
  }

  const claimed = new Set([...candidates.flatMap((one) => one.schemaFiles), ...additions].map(({ name }) => name));
  const whyNot = ({ name }: SchemaFile): Skipped | undefined => exclusionOf(name);
  const imported = new Set(
    schemaFiles
      .filter((schemaFile) => claimed.has(schemaFile.name) || !whyNot(schemaFile))
      .flatMap((schemaFile) => importedBy(schemaFile, all).map((one) => one.schemaFile.name)),
  );
  const search = (pool: readonly SchemaFile[]): Candidate[] => {
    const entries = pool.filter(({ name }) => !imported.has(name));
    const groups = groupSchemaFiles(entries.length > 0 ? entries : pool, packageOf);
    return groups.map((group) => ({ ...group, schemaFiles: withImports(group.schemaFiles, all), configs: [] }));
  };
  const free = schemaFiles.filter(({ name }) => !claimed.has(name) && name.startsWith(focus));
  const sources = free.filter((schemaFile) => whyNot(schemaFile) === undefined);
  const central = sources.filter((schemaFile) => !isAside(schemaFile, all));
  const main = new Set([
    ...central,
    ...sources.filter((schemaFile) => isAside(schemaFile, all) && completes(schemaFile, central)),
  ]);
  candidates.push(...search([...main]));
  candidates.push(...search(sources.filter((schemaFile) => !main.has(schemaFile))));
  // A schema that is generated or downloaded is often the only one, and ignored by git.
  if (candidates.every((one) => one.schemaFiles.every(isAddition))) candidates.push(...search(free.filter(whyNot)));

  const hasRoot = ({ schemaFiles: own }: Candidate): boolean =>
    own.some((schemaFile) => schemaFile.hasQuery || isSubgraphFile(schemaFile));
  const isOffered = (one: Candidate): boolean => one.configs.length > 0 || hasRoot(one) || !candidates.some(hasRoot);
  const rank = (one: Candidate): number[] => [
    Number(one.schemaFiles.some(({ name }) => name.startsWith(focus))),
    ...rankOf(one, all),
  ];
  const offered = withoutRepeats(candidates.filter(isOffered).toSorted((a, b) => compare(rank(b), rank(a))));
  const used = new Set(candidates.filter(isOffered).flatMap((one) => one.schemaFiles.map(({ name }) => name)));
  const added = byName(additions.filter(({ name }) => !used.has(name)));
  const unused = schemaFiles.filter(({ name }) => !used.has(name) && !added.has(name));
  const skipped = unused.map(
    (schemaFile) =>
      whyNot(schemaFile) ?? {
        file: schemaFile.name,
        reason: imported.has(schemaFile.name) ? 'Nothing of its SDL is imported' : 'Its SDL is part of no schema here',
      },
  );

  const names = namesOf(offered, focus);
  return {
    notes,
    skipped,
    additions: [...added.values()],
    schemas: offered.map((one, index) => describe(one, names[index] ?? '')),
  };
}

/**
 * Of the files that a config names, those that the server has. A client adds its own beside a URL or an
 * introspection result, or in its own folder, where they define a field of a schema outside it again, which no server would load.
 */
function withoutClientAdditions(
  { file, urls, documents }: ConfigProject,
  named: readonly SchemaFile[],
): readonly SchemaFile[] {
  const result = named.find(({ kind }) => kind === 'result');
  if (result !== undefined) return [result];
  if (urls.length > 0 && named.every(isAddition)) return [];
  const isOwn = ({ name }: SchemaFile): boolean => name.startsWith(folderOf(file));
  const outer = named.filter((one) => !isOwn(one));
  const redefines = ({ definitions }: SchemaFile): boolean =>
    definitions.some(
      ({ name, members, isExtension }) =>
        isExtension && members.some((member) => outer.some(({ defined }) => defined.get(name)?.has(member.name.value))),
    );
  return documents.length > 0 ? named.filter((one) => !isOwn(one) || one.hasQuery || !redefines(one)) : named;
}

function isAside({ name }: SchemaFile, all: ReadonlyMap<string, SchemaFile>): boolean {
  // The project's own folder may have any name, and `lib` holds source unless `src` has the same file.
  const inside = name.slice(name.indexOf('/'));
  const source = name.replace('/lib/', '/src/');
  const isCompiled = source !== name && (all.has(source) || all.has(source.replace(/js$/, 'ts')));
  return SIDE_FOLDER.test(isCompiled ? inside : inside.replaceAll('/lib/', '/'));
}

function isAddition({ kind, hasQuery, keyed, definitions }: SchemaFile): boolean {
  return kind === 'sdl' && !hasQuery && keyed.size === 0 && definitions.some(({ isExtension }) => isExtension);
}

/** Scores that order the candidates. A greater score is likelier, and each score outweighs all later ones. */
function rankOf({ schemaFiles, configs, isFallback }: Candidate, all: ReadonlyMap<string, SchemaFile>): number[] {
  const depth = Math.min(
    99,
    ...configs.filter(({ file }) => !baseName(file).startsWith('supergraph')).map(({ file }) => file.split('/').length),
  );
  return [
    !schemaFiles.every(({ name }) => EXAMPLE_FOLDER.test(name.slice(name.indexOf('/')))),
    (configs.length > 0 && depth <= 2) || !schemaFiles.every((schemaFile) => isAside(schemaFile, all)),
    !isFallback,
    configs.some(({ documents }) => documents.length > 0),
    -depth,
    schemaFiles.some(({ kind }) => kind === 'supergraph'),
    !schemaFiles.some(({ name }) => /staging|\b(?:old|beta|next|legacy|backup)\b/i.test(baseName(name))),
    schemaFiles.some(({ hasQuery }) => hasQuery),
    // Between the projects of one config, its own order stands.
    configs.length > 0 ? 0 : schemaFiles.reduce((sum, { size }) => sum + size, 0),
  ].map(Number);
}

function compare(a: readonly number[], b: readonly number[]): number {
  return a.map((one, index) => one - (b[index] ?? 0)).find(Boolean) ?? 0;
}

/** Merges candidates with the same text: several configs may name one schema, and a file may be linked or copied. */
function withoutRepeats(candidates: readonly Candidate[]): Candidate[] {
  const byText = new Map<string, Candidate>();
  for (const candidate of candidates) {
    const key = candidate.schemaFiles
      .map(({ text }) => text.replace(/\s+/g, ' '))
      .toSorted()
      .join('\n');
    if (byText.has(key)) byText.get(key)?.configs.push(...candidate.configs);
    else byText.set(key, candidate);
  }
  return [...byText.values()];
}

function namesOf(candidates: readonly Candidate[], focus: string): string[] {
  const taken = new Set<string>();
  return candidates.map(({ schemaFiles, configs }) => {
    const paths = schemaFiles.map(({ name }) => name);
    const path = pathFrom(focus, paths.length === 1 ? (paths[0] ?? '') : commonFolder(paths));
    const place = paths.length === 1 ? path : `${path || './'} (${plural(paths.length, 'file')})`;
    const own = configs.find(({ name }) => name !== undefined)?.name;
    const wanted = own === undefined ? place : `${own}: ${place}`;
    const name = taken.has(wanted) ? `${wanted} ${taken.size + 1}` : wanted;
    taken.add(name);
    return name;
  });
}

function describe({ schemaFiles, configs }: Candidate, name: string): ProjectSchema {
  const sorted = schemaFiles.toSorted((a, b) => (a.name < b.name ? -1 : 1));
  const why = ({ kind, isExcerpt, name: file }: SchemaFile): string => {
    if (isExcerpt && roleOf(file) !== 'code')
      return 'Read in part: what another file imports from it, and what that reaches.';
    if (configs[0] !== undefined) return `Read because ${configs[0].file} names it.`;
    return isExcerpt
      ? 'Read for the SDL in its templates.'
      : kind === 'result'
        ? 'Read as an introspection result.'
        : 'Read for its SDL.';
  };
  return {
    name,
    files: sorted.map(({ name: file, text, isExcerpt }) => ({ name: file, text, isExcerpt })),
    notes: [
      ...groupedNotes(
        'project',
        sorted.map((schemaFile) => [why(schemaFile), schemaFile.name]),
      ),
      ...sorted.flatMap(({ notes }) => notes),
    ],
    groups: configs.map(({ id }) => id),
    isPartial: !schemaFiles.some(({ hasQuery, needed }) => hasQuery || needed.has('Query')),
  };
}
