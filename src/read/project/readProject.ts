import { ensureString } from 'ensure-string';
import { MAX_BYTES } from '../../common/errors/limits';
import { messageOf } from '../../common/errors/problem';
import { baseName, commonFolder, isCode, refuseTooMany, roleOf } from '../../common/sources/projectFiles';
import type { Listing } from '../../common/sources/source';
import { shorten } from '../../common/text/wording';
import type { Project, Skipped } from '../../schema/project';
import { assembleProject } from './assembleProject';
import { readConfig } from './configs';
import { createExclusion, packageFinder, unlistedEntries, withConventions } from './ledger';
import { scanFile, type Scan } from './scanFile';

/** Gives a file's bytes, or nothing if there are more than `limit`. */
export type ReadFile<Bytes> = (path: string, limit: number) => Bytes;
type Content = Uint8Array | string | undefined;

/** Work that asks for files by their paths, and is resumed with the content of each, or the error of reading it. */
type Reader<T> = Generator<readonly string[], T, readonly unknown[]>;

/** A source file above this size is taken for a bundle, and skipped. */
const MAX_CODE_BYTES = 2_000_000;
const READS_AT_ONCE = 64;

/** Finds the schemas and the operations of a folder. It runs no code, and asks no server. */
export async function readProject(listing: Listing, read: ReadFile<Promise<Content>>): Promise<Project> {
  const reader = projectReader(listing, () => false);
  const attempt = (path: string): Promise<unknown> => read(path, limitFor(path)).catch((error: unknown) => error);
  for (let next = reader.next(); ; next = reader.next(await Promise.all(next.value.map(attempt))))
    if (next.done) return next.value;
}

/** `readProject` for files that are at hand. The handler must refuse a folder before it returns. */
export function readProjectSync(
  listing: Listing,
  read: ReadFile<Content>,
  isExcluded: (path: string) => boolean,
): Project {
  const attempt = (path: string): unknown => {
    try {
      return read(path, limitFor(path));
    } catch (error) {
      return error;
    }
  };
  const reader = projectReader(listing, isExcluded);
  for (let next = reader.next(); ; next = reader.next(next.value.map(attempt))) if (next.done) return next.value;
}

function limitFor(path: string): number {
  return isCode(path) ? MAX_CODE_BYTES : MAX_BYTES;
}

function* projectReader(listing: Listing, isExcluded: (path: string) => boolean): Reader<Project> {
  refuseTooMany(listing.paths.length);
  const paths = listing.paths.toSorted();
  const focus = listing.focus ?? /^[^/]*\//.exec(commonFolder(paths))?.[0] ?? '';
  const skipped = unlistedEntries(listing);
  const roles = new Map(paths.map((path) => [path, roleOf(path)]));
  const withRole = (role: string): string[] => paths.filter((path) => roles.get(path) === role);

  const ignoreFiles = yield* readEach(withRole('ignoreList'), (name, text) => ({ name, text }), skipped);
  const folderExclusion = createExclusion({ ...listing, focus }, ignoreFiles, isExcluded);
  const exclusionOf = withConventions(folderExclusion, focus);
  const configPaths = withRole('config').filter((path) => !exclusionOf(path));
  const configs = yield* readEach(configPaths, readConfig, skipped);
  const projects = configs.flatMap((config) => config.projects);

  const wanted = paths.filter((path) => {
    const role = roles.get(path);
    if (role === 'json')
      return (
        (path.startsWith(focus) && /schema|introspection|graphql/i.test(baseName(path))) ||
        projects.some(({ isSchema }) => isSchema(path))
      );
    if (role !== 'graphql' && !isCode(path)) return false;
    // An excluded folder stands for its source files, unread. A schema in it may still be the only one.
    const exclusion = role === 'graphql' ? undefined : folderExclusion(path);
    if (exclusion?.file.endsWith('/')) skipped.push(exclusion);
    return !exclusion?.file.endsWith('/');
  });
  const inDependencies = projects
    .flatMap(({ files }) => files)
    .filter((path) => listing.unlisted.some(([folder, cause]) => cause === 'tool' && path.startsWith(folder)));
  const tags = projects.flatMap((project) => project.tags);
  const scan = (name: string, text: string): Scan => {
    const found = scanFile(name, text, tags);
    if (roles.get(name) === 'json' && found.schemaFile === undefined && /^[^]{0,100}"__schema"/.test(text))
      throw new Error('It starts like an introspection result, and is no whole one.');
    return found;
  };
  const scans = yield* readEach([...wanted, ...new Set(inDependencies)], scan, skipped);
  return assembleProject(scans, { focus, configs, skipped, isExcluded, exclusionOf, packageOf: packageFinder(paths) });
}

/** Reads and parses files, a batch at a time. What fails goes into `skipped`. */
function* readEach<T>(
  paths: readonly string[],
  parse: (path: string, text: string) => T,
  skipped: Skipped[],
): Reader<T[]> {
  const found: T[] = [];
  for (let start = 0; start < paths.length; start += READS_AT_ONCE) {
    const batch = paths.slice(start, start + READS_AT_ONCE);
    const contents = yield batch;
    for (const [index, file] of batch.entries()) {
      const content = contents[index];
      try {
        if (content === undefined) skipped.push({ file, reason: 'Too large to be source', isUnread: true });
        else if (typeof content === 'string' || content instanceof Uint8Array)
          found.push(parse(file, ensureString(content)));
        else throw content;
      } catch (error) {
        const cause = shorten(messageOf(error).split('\n')[0] ?? '', 200);
        skipped.push({ file, reason: `It could not be read: ${cause}`, isUnread: true });
      }
    }
  }
  return found;
}
