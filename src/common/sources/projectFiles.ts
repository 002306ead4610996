const DEPENDENCIES = /^(?:node_modules|bower_components|jspm_packages|site-packages|venv|deps|Pods|Carthage)$/;

/** Composer's and Go's packages, and Amplify's generated copy. A project's own module may be named `vendor` too. */
const COPIES = /\/vendor\/[^/]+\/[^/]+\/|(?:^|\/)amplify\/backend\/api\/[^/]+\/build\//;

/** Whether a folder inside a project is hidden, or holds its dependencies. */
export function isIgnoredFolder(name: string): boolean {
  return /^[.#]/.test(name) || DEPENDENCIES.test(name);
}

/** A project's SDL files in the order of their paths. Saved introspection results follow. Paths start with the project's folder. */
export function schemaPaths(paths: readonly string[]): string[] {
  const own = paths.filter((path) => !COPIES.test(path) && !path.split('/').slice(1).some(isIgnoredFolder)).toSorted();
  const sdl = own.filter((path) => /\.(?:graphqls?|gqls?|sdl)$/i.test(path));
  const results = own.filter((path) => /(?:schema|introspection)[^/]*\.json$/i.test(path));
  // SDL files may hold only operations, as in a client that keeps the server's schema as JSON.
  return [...sdl, ...results];
}
