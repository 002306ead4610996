import { formatNumber } from '../text/wording';
import { ProblemError } from '../errors/problem';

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
  // Editors and macOS leave copies whose names start with `#`, `.#` or `._`.
  graphql: /^(?!\.?#|\._).+\.(?:graphqls?|gqls?|sdl)$/i,
  json: /^[^.#].*\.json$/i,
  code: /^(?!\.?#|\._).+(?<!\.d)\.(?:[cmg]?[jt]s|[jt]sx|vue|svelte|astro|mdx)$/,
} as const;

export type FileRole = keyof typeof ROLES;
const ROLE_NAMES = Object.keys(ROLES) as FileRole[];

export function roleOf(path: string): FileRole | undefined {
  const name = baseName(path);
  return ROLE_NAMES.find((role) => ROLES[role].test(name));
}

export function isToolFolder(name: string): boolean {
  return TOOL_FOLDER.test(name);
}

export function refuseTooMany(count: number): void {
  if (count <= MAX_PROJECT_FILES) return;
  throw new ProblemError({
    title: `This folder has too many files: the limit is ${formatNumber(MAX_PROJECT_FILES)} source, JSON and GraphQL files.`,
    advice: 'Open the folder inside it that holds the API or the app.',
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
  return Array.from(path.matchAll(/\//g), ({ index }) => path.slice(0, index + 1));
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
