/** Decides what each file of a project is. Only evidence leaves a file out, and every such verdict has its reason. */
import ignore from 'ignore';
import { baseName, folderOf, foldersAbove } from '../../common/sources/projectFiles';
import type { Listing } from '../../common/sources/source';
import type { Skipped } from '../../schema/project';
import type { TextFile } from '../sdl/parseSdlFile';
import type { ConfigProject } from './configs';
import type { Scan } from './scanFile';

/** Why a path is no source of the project. The entry may name a folder above it, which then stands for all its files. */
export type Exclusion = (path: string) => Skipped | undefined;

export type Verdict =
  | Skipped
  | {
      /** The config projects whose `documents` name the file. */
      readonly groups: readonly string[];
      /** If there are none, the projects of the nearest config above it. */
      readonly nearGroups?: readonly string[];
    };

const TEST = /\/__tests__\/|\.(?:test|spec)\.[^/]+$/;
const GENERATED_NAME = /\/(?:__generated__|generated)\/|[./-]generated\.[^/]+$/;

/** Folders that hold dependencies when one of these manifests lies beside them. */
const DEPENDENCY_MANIFESTS = new Map([
  ['vendor', ['composer.json', 'go.mod', 'Gemfile']],
  ['deps', ['mix.exs']],
]);

const UNLISTED = {
  tool: 'A folder of dependencies, or a tool’s cache',
  link: 'A symbolic link that leads out of the folder, or nowhere',
  unreadable: 'It could not be read',
} as const;

export function unlistedEntries({ unlisted }: Listing): Skipped[] {
  return unlisted
    .filter(([path]) => !/\/\.(?:git|hg|svn)\/$/.test(path))
    .map(([file, cause]) => ({ file, reason: UNLISTED[cause] }));
}

/** The evidence that a path alone gives: `--exclude`, a dependency's folder, and git's own rules. */
export function createExclusion(
  paths: readonly string[],
  ignoreFiles: readonly TextFile[],
  isExcluded: (path: string) => boolean,
): Exclusion {
  const all = new Set(paths);
  const ignoreLists = new Map(
    ignoreFiles.map(({ name, text }) => [
      folderOf(name),
      ignore({ allowRelativePaths: true, ignorecase: false }).add(text),
    ]),
  );
  const verdicts = new Map<string, Skipped | undefined>();

  function reasonFor(path: string): string | undefined {
    if (isExcluded(path)) return 'Excluded by --exclude';
    const name = path.replace(/\/$/, '');
    if (DEPENDENCY_MANIFESTS.get(baseName(name))?.some((manifest) => all.has(folderOf(name) + manifest)))
      return UNLISTED.tool;
    // As in git, the innermost .gitignore that mentions a path decides.
    const results = foldersAbove(name).map((folder) => ignoreLists.get(folder)?.test(path.slice(folder.length)));
    return results.findLast((one) => one?.ignored || one?.unignored)?.ignored ? 'Ignored by .gitignore' : undefined;
  }

  return function exclusionOf(path: string): Skipped | undefined {
    const parent = folderOf(path.slice(0, -1));
    if (parent === '' || verdicts.has(path)) return verdicts.get(path);
    const inherited = exclusionOf(parent);
    const reason = inherited ? undefined : reasonFor(path);
    return verdicts.set(path, reason === undefined ? inherited : { file: path, reason }).get(path);
  };
}

/** Tests hold wrong operations on purpose. */
export function isTest(path: string): boolean {
  return TEST.test(path);
}

/** Gives the function that decides what becomes of the operations in one file. */
export function createClassifier(
  scans: readonly Scan[],
  configs: readonly ConfigProject[],
  exclusionOf: Exclusion,
): (scan: Scan) => Verdict {
  const namesIn = ({ operations }: Scan): string[] =>
    operations.flatMap(({ text }) => text.match(/\b(?:query|mutation|subscription|fragment) \w+/g) ?? []);
  const hasGeneratedName = ({ name }: Scan): boolean => GENERATED_NAME.test(name.slice(name.indexOf('/')));

  function evidenceAgainst({ name, hasGeneratorMark }: Scan): Skipped | undefined {
    const excluding = configs.some(({ isDocument }) => isDocument(name))
      ? undefined
      : configs.find(({ isExcluded }) => isExcluded(name));
    const reason = isTest(name)
      ? 'A test, by its name'
      : hasGeneratorMark
        ? 'Generated, as its first comment says'
        : excluding && `Excluded, or generated, by ${baseName(excluding.file)}`;
    return exclusionOf(name) ?? (reason === undefined ? undefined : { file: name, reason });
  }

  const originals = new Set(
    scans.some(hasGeneratedName)
      ? scans.filter((scan) => !hasGeneratedName(scan) && !evidenceAgainst(scan)).flatMap(namesIn)
      : [],
  );

  return (scan) => {
    const { name } = scan;
    const skipped = evidenceAgainst(scan);
    if (skipped !== undefined) return skipped;
    const names = hasGeneratedName(scan) ? namesIn(scan) : [];
    if (names.length > 0 && names.every((one) => originals.has(one)))
      return { file: name, reason: 'A generated copy of operations that were read in other files' };
    const groups = innermost(
      configs.filter(({ isDocument }) => isDocument(name)),
      name,
    );
    if (groups.length > 0) return { groups };
    // A config's globs are often stale, so a file that they merely miss still counts.
    return {
      groups,
      nearGroups: innermost(
        configs.filter(({ file }) => name.startsWith(folderOf(file))),
        name,
      ),
    };
  };
}

/** A config in a package's own folder overrides one at the root. */
function innermost(configs: readonly ConfigProject[], path: string): string[] {
  const depthOf = ({ file }: ConfigProject): number =>
    path.startsWith(folderOf(file)) ? folderOf(file).length : Infinity;
  const deepest = Math.max(0, ...configs.map(depthOf).filter(Number.isFinite));
  return configs.filter((config) => depthOf(config) >= deepest).map(({ id }) => id);
}
