import { formatNumber } from '../text/wording';
import { ProblemError } from '../errors/problem';
import type { Listing } from './source';

/** Which of a folder's files are worth reading. A path starts with the folder's own name, and has `/` between its parts. */

/** Dependencies do not count towards this limit. */
const MAX_PROJECT_FILES = 50_000;

/** The folders of package managers, version control and build tools, which are never listed. */
const TOOL_FOLDER =
  /^(?:node_modules|bower_components|jspm_packages|site-packages|\.(?:git|hg|svn|yarn|pnpm-store|venv|tox|gradle|terraform|cache|parcel-cache|turbo|next|nuxt|svelte-kit|angular|vercel|idea|history))$/;
const ROLES = {
  ignoreList: /^\.gitignore$/,
  config:
    /^(?:\.graphql(?:rc|config)(?:\.\w+)?|(?:graphql|relay|apollo|houdini)\.config\.\w+|\.?(?:gqlgenc?|genqlient)\.ya?ml|[jt]sconfig(?:\.[\w-]+)?\.json|codegen(?:[.-](?!test|spec|helpers)[\w-]+)?\.(?:ya?ml|json|[cm]?[jt]s)|supergraph[\w.-]*\.ya?ml|package\.json)$/,
  manifest:
    /^(?:go\.mod|pom\.xml|build\.gradle(?:\.kts)?|pyproject\.toml|Cargo\.toml|Gemfile|mix\.exs|composer\.json|.+\.csproj)$/,
  siteRecord: /^\.schemascope-files\.json$/,
  graphql: /\.(?:graphqls?|gqls?|sdl)$/i,
  json: /\.json$/i,
  code: /\.(?:[cmg]?[jt]s|[jt]sx|vue|svelte|astro|mdx)$/i,
} as const;

export type FileRole = keyof typeof ROLES;
const ROLE_NAMES = Object.keys(ROLES) as FileRole[];

export function roleOf(path: string): FileRole | undefined {
  const name = baseName(path);
  return ROLE_NAMES.find((role) => ROLES[role].test(name));
}

/** A config may be a script, and hold operations too. */
export function isCode(path: string): boolean {
  return ROLES.code.test(path);
}

/** The listing of a folder whose every path is known. */
export function listingOf(all: Iterable<string>): Listing {
  const toolFolders = new Set<string>();
  const paths = [...all].filter((path) => {
    const tool = foldersAbove(path).find((folder, depth) => depth > 0 && isToolFolder(baseName(folder.slice(0, -1))));
    if (tool !== undefined) toolFolders.add(tool);
    return tool === undefined && roleOf(path) !== undefined;
  });
  return { paths, unlisted: Array.from(toolFolders, (folder) => [folder, 'tool']) };
}

export function isToolFolder(name: string): boolean {
  return TOOL_FOLDER.test(name);
}

export function refuseTooMany(count: number): void {
  if (count <= MAX_PROJECT_FILES) return;
  throw new ProblemError({
    code: 'TOO_LARGE',
    title: `This folder has too many files: the limit is ${formatNumber(MAX_PROJECT_FILES)} source, JSON and GraphQL files.`,
    advice: 'Choose the folder inside it that holds the API or the app.',
  });
}

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** As an import names it. */
export function withoutExtension(path: string): string {
  return path.replace(/(?:\/index)?\.(?:[cm]?[jt]sx?|graphql|gql|vue|svelte)$/, '');
}

/** With its last slash, and empty for a bare name. */
export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/') + 1);
}

/** The folders that hold a path, the outermost first. */
export function foldersAbove(path: string): string[] {
  const folders: string[] = [];
  for (let end = path.indexOf('/'); end >= 0; end = path.indexOf('/', end + 1)) folders.push(path.slice(0, end + 1));
  return folders;
}

/** The deepest folder that holds them all. */
export function commonFolder(paths: readonly string[]): string {
  let folder = folderOf(paths[0] ?? '');
  for (const path of paths) while (!path.startsWith(folder)) folder = folderOf(folder.slice(0, -1));
  return folder;
}

/** Resolves `.` and `..` in a path or a glob that is relative to `folder`. */
export function joinPath(folder: string, relative: string): string {
  const parts: string[] = [];
  for (const part of `${folder}${relative}`.split('/')) {
    if (part === '..') parts.pop();
    else if (part !== '.' && part !== '') parts.push(part);
  }
  return parts.join('/');
}

/** The way from a folder to a path, with `../` where the path lies outside it. */
export function pathFrom(folder: string, path: string): string {
  if (path.startsWith(folder)) return path.slice(folder.length);
  const shared = commonFolder([folder, path]);
  return '../'.repeat(foldersAbove(folder.slice(shared.length)).length) + path.slice(shared.length);
}
