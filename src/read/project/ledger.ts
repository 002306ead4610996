/** Decides what each file of a project is. Only evidence leaves a file out, and every such verdict has its reason. */
import ignore from 'ignore';
import { baseName, folderOf, foldersAbove, roleOf } from '../../common/sources/projectFiles';
import type { Listing } from '../../common/sources/source';
import type { OperationText, Skipped } from '../../schema/project';
import type { TextFile } from '../sdl/parseSdlFile';
import type { Config, ConfigProject } from './configs';
import type { Scan } from './scanFile';

/** Why a path is no source of the project. The entry may name a folder above it, which then stands for all its files. */
export type Exclusion = (path: string) => Skipped | undefined;

export type Claim = Pick<OperationText, 'groups' | 'nearGroups'>;

/** The names that tools go by, and which so are evidence. Tests hold wrong operations on purpose. */
const CONVENTIONS: readonly (readonly [RegExp, string])[] = [
  [/\/__tests__\/|\.(?:test|spec)\.[^/]+$/, 'A test, by its name'],
  [/\/__generated__\/|\.generated\.[^/]+$/, 'Generated, by its name'],
  [/\.d\.[cm]?ts$/, 'A declaration file, which never runs'],
  [/\/\._[^/]*$/, 'What macOS keeps beside a file'],
];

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

/** The evidence that a path alone gives: `--exclude`, a dependency's folder, a published site, and git's own rules. */
export function createExclusion(
  { paths, focus = '' }: Listing,
  ignoreFiles: readonly TextFile[],
  isExcluded: (path: string) => boolean,
): Exclusion {
  const all = new Set(paths);
  const sites = new Set(paths.filter((path) => roleOf(path) === 'siteRecord').map(folderOf));
  const ignoreLists = new Map(
    ignoreFiles.map(({ name, text }) => [
      folderOf(name),
      ignore({ allowRelativePaths: true, ignorecase: false }).add(text),
    ]),
  );
  const verdicts = new Map<string, Skipped | undefined>();

  /** As in git, the innermost .gitignore that mentions a path decides. A folder that the user gave is never ignored. */
  function isIgnored(path: string): boolean {
    const results = foldersAbove(path.slice(0, -1)).flatMap((folder) => {
      const [list, inside] = [ignoreLists.get(folder), path.slice(folder.length)];
      return list ? { list, inside, ...list.test(inside) } : [];
    });
    if (!focus.startsWith(path) && results.findLast(({ ignored, unignored }) => ignored || unignored)?.ignored)
      return true;
    // Each list ignores all below a folder that it ignores, so it must learn of one that was taken back.
    for (const { list, inside, ignored } of results) if (ignored) list.add(`!/${inside.replace(/[*?[\]\\]/g, '\\$&')}`);
    return false;
  }

  function reasonFor(path: string): string | undefined {
    if (isIgnored(path)) return 'Ignored by .gitignore';
    if (focus.startsWith(path)) return undefined;
    if (isExcluded(path)) return 'Excluded by --exclude';
    if (sites.has(path)) return 'A site that Schemascope wrote';
    const name = path.replace(/\/$/, '');
    const manifests = DEPENDENCY_MANIFESTS.get(baseName(name));
    return manifests?.some((manifest) => all.has(folderOf(name) + manifest)) ? UNLISTED.tool : undefined;
  }

  return function exclusionOf(path: string): Skipped | undefined {
    const parent = folderOf(path.slice(0, -1));
    if (parent === '' || verdicts.has(path)) return verdicts.get(path);
    const inherited = exclusionOf(parent);
    const reason = inherited ? undefined : reasonFor(path);
    return verdicts.set(path, reason === undefined ? inherited : { file: path, reason }).get(path);
  };
}

/** Adds the evidence of a file's name to an exclusion. What lies above the folder that the user gave is no part of a name. */
export function withConventions(exclusionOf: Exclusion, focus: string): Exclusion {
  return (file) => {
    const name = file.startsWith(focus) ? `/${file.slice(focus.length)}` : file;
    const reason = CONVENTIONS.find(([pattern]) => pattern.test(name))?.[1];
    return exclusionOf(file) ?? (reason === undefined ? undefined : { file, reason });
  };
}

/** Why the operations in a file are not the project's own. It depends on no other file but the configs. */
export function evidenceAgainst(
  { name: file, hasGeneratorMark }: Scan,
  configs: readonly Config[],
): Skipped | undefined {
  if (hasGeneratorMark) return { file, reason: 'Generated, as its first comment says' };
  const generator = configs.find(({ generates }) => generates(file));
  if (generator) return { file, reason: `Generated by ${baseName(generator.file)}` };
  const projects = configs.flatMap((config) => config.projects);
  const excluding = projects.find(({ isExcluded }) => isExcluded(file));
  return excluding && !projects.some(({ isDocument }) => isDocument(file))
    ? { file, reason: `Excluded by ${baseName(excluding.file)}` }
    : undefined;
}

/** The config projects that a file's operations belong to. `home` is the folder of the file's package. */
export function claimOn(path: string, projects: readonly ConfigProject[], home: string): Claim {
  const groups = innermost(
    projects.filter(({ isDocument }) => isDocument(path)),
    path,
  );
  if (groups.length > 0) return { groups };
  // A config's globs are often stale, so a file of its own package that they merely miss can still have its schema files.
  const isNear = ({ file, documents, paths }: ConfigProject): boolean =>
    path.startsWith(folderOf(file)) && (documents.length === 0 || (paths.length > 0 && file.startsWith(home)));
  return { groups, nearGroups: innermost(projects.filter(isNear), path) };
}

/** A config in a package's own folder overrides one at the root. */
function innermost(configs: readonly ConfigProject[], path: string): string[] {
  const depthOf = ({ file }: ConfigProject): number =>
    path.startsWith(folderOf(file)) ? folderOf(file).length : Infinity;
  const deepest = Math.max(0, ...configs.map(depthOf).filter(Number.isFinite));
  return configs.filter((config) => depthOf(config) >= deepest).map(({ id }) => id);
}

/** Gives the function that finds the folder of the package that a file is in. */
export function packageFinder(paths: readonly string[]): (path: string) => string {
  // Each of Magento's modules has a composer.json, and they make one schema.
  const manifests = paths.filter(
    (path) => baseName(path) === 'package.json' || (roleOf(path) === 'manifest' && baseName(path) !== 'composer.json'),
  );
  const packages = new Set(manifests.map(folderOf));
  return (path) => foldersAbove(path).findLast((folder) => packages.has(folder)) ?? '';
}
