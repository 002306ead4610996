import { MAX_BYTES } from '../../common/errors/limits';
import { messageOf } from '../../common/errors/problem';
import { baseName, commonFolder, refuseTooMany, roleOf } from '../../common/sources/projectFiles';
import type { Listing } from '../../common/sources/source';
import { shorten } from '../../common/text/wording';
import type { Project, Skipped } from '../../schema/project';
import { ensureString } from 'ensure-string';
import { clientCode, localStateFiles } from './clientCode';
import { readConfig } from './configs';
import { findSchemas } from './findSchemas';
import { createClassifier, createExclusion, isTest, unlistedEntries } from './ledger';
import { scanFile } from './scanFile';

/** Work that asks for files by their paths, and is resumed with the bytes of each, or the error of reading it. */
type Steps<T> = Generator<readonly string[], T, readonly unknown[]>;

/** A source file above this size is taken for a bundle, and skipped. */
const MAX_CODE_BYTES = 2_000_000;
const READS_AT_ONCE = 64;

/** Finds the schemas and the operations of a folder. It runs no code, and asks no server. */
export async function readProject(listing: Listing, read: (path: string) => Promise<Uint8Array>): Promise<Project> {
  const steps = projectSteps(listing, () => false);
  for (let step = steps.next(); ;) {
    if (step.done) return step.value;
    step = steps.next(await Promise.all(step.value.map((path) => read(path).catch((error: unknown) => error))));
  }
}

/** `readProject` for the command and for the handler, which must refuse a folder before it returns. */
export function readProjectSync(
  listing: Listing,
  read: (path: string) => Uint8Array,
  isExcluded: (path: string) => boolean,
): Project {
  const attempt = (path: string): unknown => {
    try {
      return read(path);
    } catch (error) {
      return error;
    }
  };
  const steps = projectSteps(listing, isExcluded);
  for (let step = steps.next(); ; step = steps.next(step.value.map(attempt))) if (step.done) return step.value;
}

function* projectSteps(listing: Listing, isExcluded: (path: string) => boolean): Steps<Project> {
  refuseTooMany(listing.paths.length);
  const paths = listing.paths.toSorted();
  const skipped = unlistedEntries(listing);
  const roles = new Map(paths.map((path) => [path, roleOf(path)]));
  const withRole = (role: string): string[] => paths.filter((path) => roles.get(path) === role);

  const ignoreFiles = yield* readEach(withRole('ignoreList'), (name, text) => ({ name, text }), skipped);
  const exclusionOf = createExclusion(paths, ignoreFiles, isExcluded);
  const configPaths = withRole('config').filter((path) => !exclusionOf(path) && !isTest(path));
  const configs = (yield* readEach(configPaths, readConfig, skipped)).flat();

  const wanted = paths.filter((path) => {
    const role = roles.get(path);
    if (role === 'json')
      return /schema|introspection|graphql/i.test(baseName(path)) || configs.some(({ isSchema }) => isSchema(path));
    // An excluded folder stands for its source files, unread. A schema in it may still be the only one.
    const exclusion = role === 'code' ? exclusionOf(path) : undefined;
    if (exclusion?.file.endsWith('/')) skipped.push(exclusion);
    return role === 'graphql' || (role === 'code' && !exclusion?.file.endsWith('/'));
  });
  const inDependencies = configs
    .flatMap(({ files }) => files)
    .filter((path) => listing.unlisted.some(([folder, cause]) => cause === 'tool' && path.startsWith(folder)));
  const tags = configs.flatMap((config) => config.tags);
  const scans = yield* readEach(
    [...wanted, ...new Set(inDependencies)],
    (name, text) => scanFile(name, text, tags),
    skipped,
  );

  const localState = localStateFiles(scans);
  const schemaFiles = scans.flatMap(({ schemaFile }) =>
    schemaFile && !localState.includes(schemaFile) && !isExcluded(schemaFile.name) ? schemaFile : [],
  );
  const found = findSchemas(schemaFiles, configs, paths, exclusionOf);
  const folder = /^([^/]*)\//.exec(commonFolder(paths))?.[1] ?? '';
  return {
    folder,
    schemas: found.schemas,
    notes: found.notes,
    urls: [...new Set(configs.flatMap(({ urls }) => urls))],
    code: clientCode(folder, scans, createClassifier(scans, configs, exclusionOf), {
      localFiles: [...found.additions, ...localState],
      skipped: [
        ...skipped,
        ...found.skipped,
        ...scans.flatMap(({ name, schemaFile }) => (schemaFile && isExcluded(name) && exclusionOf(name)) || []),
        ...localState.map(({ name }) => ({ file: name, reason: 'Its SDL is a client’s local state' })),
      ],
    }),
  };
}

/** Reads and parses files, a batch at a time. What fails goes into `skipped`. */
function* readEach<T>(
  paths: readonly string[],
  parse: (path: string, text: string) => T,
  skipped: Skipped[],
): Steps<T[]> {
  const found: T[] = [];
  for (let start = 0; start < paths.length; start += READS_AT_ONCE) {
    const batch = paths.slice(start, start + READS_AT_ONCE);
    const contents = yield batch;
    for (const [index, file] of batch.entries()) {
      const bytes = contents[index];
      try {
        if (!(bytes instanceof Uint8Array)) throw bytes;
        if (bytes.length > MAX_CODE_BYTES && (roleOf(file) === 'code' || bytes.length > MAX_BYTES))
          skipped.push({ file, reason: 'Too large to be source', isUnread: true });
        else found.push(parse(file, ensureString(bytes)));
      } catch (error) {
        const cause = shorten(messageOf(error).split('\n')[0] ?? '', 200);
        skipped.push({ file, reason: `It could not be read: ${cause}`, isUnread: true });
      }
    }
  }
  return found;
}
