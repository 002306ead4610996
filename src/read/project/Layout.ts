import { baseName, roleOf, folderOf } from '../../common/sources/projectFiles';
import type { TextFile } from '../sdl/parseSdlFile';
import ignore, { type Ignore } from 'ignore';

const BUILT = /\/(?:dist|build|out|target|coverage)\//;
const TEST =
  /\/(?:__)?(?:tests?|fixtures?|mocks?|testdata|e2e|cypress|snapshots)(?:__)?\/|\.(?:test|spec|stories)\.\w+$/;
const EXAMPLE = /\/(?:examples?|samples?|docs?|templates?|start(?:er)?)\//;
const GENERATED = /\/(?:__generated__|generated)\/|[./-]generated\.[^/]+$/;
const VENDORING_TOOLS = ['composer.json', 'go.mod', 'Gemfile'];

/** What the place of a file in a project says about it. */
export class Layout {
  readonly #paths: ReadonlySet<string>;
  readonly #packages: ReadonlySet<string>;
  readonly #ignoreLists: ReadonlyMap<string, Ignore>;

  constructor(paths: readonly string[], ignoreLists: readonly TextFile[]) {
    this.#paths = new Set(paths);
    // Each of Magento's modules has a composer.json, and they make one schema.
    this.#packages = new Set(
      paths
        .filter(
          (path) =>
            baseName(path) === 'package.json' || (roleOf(path) === 'manifest' && baseName(path) !== 'composer.json'),
        )
        .map(folderOf),
    );
    this.#ignoreLists = new Map(
      ignoreLists.map(({ name, text }) => [folderOf(name), ignore({ allowRelativePaths: true }).add(text)]),
    );
  }

  packageOf(path: string): string {
    return foldersAbove(path).findLast((folder) => this.#packages.has(folder)) ?? '';
  }

  /** Why a file is not the project's own source, if it is not. */
  whyCopied(path: string): string | undefined {
    const vendor = /^(.*?\/)vendor\/[^/]+\/[^/]+\//.exec(path)?.[1];
    if (
      vendor !== undefined &&
      (!inside(vendor).includes('/', 1) || VENDORING_TOOLS.some((name) => this.#paths.has(vendor + name)))
    )
      return 'In the packages of a vendor folder';
    let isIgnored = false;
    for (const folder of this.#ignoreLists.size === 0 ? [] : foldersAbove(path)) {
      const result = this.#ignoreLists.get(folder)?.test(path.slice(folder.length));
      isIgnored = result?.ignored === true || (isIgnored && result?.unignored !== true);
    }
    if (isIgnored) return 'Ignored by .gitignore';
    // No build writes these, and a route may have any name.
    if (/\.(?:tsx?|jsx|vue|svelte|astro)$/.test(path)) return undefined;
    const source = path.replace(/\/lib\/(.*)$/, '/src/$1');
    const hasSource =
      source !== path &&
      [source, source.replace(/js$/, 'ts'), source.replace(/js$/, 'tsx')].some((one) => this.#paths.has(one));
    return hasSource || BUILT.test(inside(path).replace(/\/src\/.*/, '/')) ? 'Build output' : undefined;
  }

  isTest(path: string): boolean {
    // A route or a module may be about tests.
    return TEST.test(
      inside(path).replace(
        /\/(?:app|pages|routes|modules)\/tests?\/(?!.*\.(?:test|spec)\.)(?=.*(?:page|index|schema)\.)/,
        '/',
      ),
    );
  }

  isExample(path: string): boolean {
    return EXAMPLE.test(inside(path));
  }

  isGenerated(path: string): boolean {
    return GENERATED.test(inside(path));
  }
}

/** The project's own folder may have any name. */
function inside(path: string): string {
  return path.slice(Math.max(0, path.indexOf('/')));
}

/** Outermost first. */
function foldersAbove(path: string): string[] {
  return Array.from(path.matchAll(/\//g), ({ index }) => path.slice(0, index + 1));
}
