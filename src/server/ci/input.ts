import { createReadStream, existsSync, readFileSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { ensureString } from 'ensure-string';
import { MAX_BYTES, refuseOversized, tooLarge } from '../../common/errors/limits';
import { ProblemError } from '../../common/errors/problem';
import { isEndpoint, type SourceFile } from '../../common/sources/source';
import { withoutCredentials } from '../../common/sources/urlKeys';
import type { NamedSchema } from '../../core/checkOperations';
import { readNamedFiles, readOnlySchema } from '../../core/readSchema';
import { isOutside, type Project } from '../../schema/project';
import { listFiles, readListed } from '../listFiles';
import { atRevision, isRevision, type Checkout } from './revision';
import type { SourceOptions } from './readEndpoint';

export interface SchemaSource extends NamedSchema {
  /** Gives the path on disk of a file that the model names. Nothing where it has none. */
  readonly pathOf?: (name: string | undefined) => string | undefined;
}

export interface OperationSource {
  readonly project: Project;
  /** Otherwise it is one file. */
  readonly isFolder: boolean;
  /** A file's path from the working folder, so that a terminal or a CI log can link it. */
  readonly pathOf: (file: string) => string;
}

/** Reads a URL, standard input, files or a folder, as they are now or at a revision. */
export async function readSource(given: readonly string[], options: SourceOptions): Promise<SchemaSource> {
  const [only = ''] = given;
  const reading = { skipsBroken: options['allow-incomplete'] };
  if (given.length === 1 && isEndpoint(only))
    return { ...(await (await import('./readEndpoint')).readEndpoint(only, options)), url: withoutCredentials(only) };
  if (given.length === 1 && only === '-')
    return readNamedFiles([await readStream('Standard input', process.stdin)], reading);
  if (given.length === 1 && isRevision(only))
    return atRevision(only, async ({ copy }) => ({ ...(await readSource([copy], options)), pathOf: undefined }));
  refuseMissing(given);
  const stats = statSync(only);
  if (given.length === 1 && !stats.isDirectory()) {
    // It may be a pipe, as in `<(git show main:schema.graphql)`, whose size shows only as it is read.
    refuseOversized([{ name: only, size: stats.size }]);
    const file = await readStream(basename(only), createReadStream(only, { highWaterMark: 1 << 22 }));
    return { ...readNamedFiles([file], reading), pathOf: () => (stats.isFile() ? only : undefined) };
  }
  const listing = listFiles(given);
  if (!listing.isFolder)
    return {
      ...readNamedFiles(readListed(listing), reading),
      pathOf: (name) => name && resolve(listing.base, name),
    };
  const inside = (await import('../projectOnDisk')).readProjectIn(listing).project;
  // A folder without a schema of its own may have a config that names one elsewhere.
  const project = inside.schemas.length === 0 && given.length === 1 ? (await readOperations(only)).project : inside;
  const pathOf = (name?: string): string | undefined =>
    name && resolve(isOutside({ file: name }) ? only : listing.base, name);
  return { ...readOnlySchema(project, reading), pathOf };
}

/** Reads a folder of operations, or one file of them, with the configs above it. */
export async function readOperations(given: string, exclude?: readonly string[]): Promise<OperationSource> {
  const [{ readProjectIn }, { withSurroundings }] = await Promise.all([
    import('../projectOnDisk'),
    import('../withSurroundings'),
  ]);
  const read = async ({ copy, path, workingFolder }: Checkout): Promise<OperationSource> => {
    const { project, isFolder } = readProjectIn(withSurroundings([copy]), exclude, workingFolder);
    return { project, isFolder, pathOf: (file) => (isFolder ? join(path, file) : path) };
  };
  if (isRevision(given)) return atRevision(given, read);
  refuseMissing([given]);
  return read({ copy: given, path: given, workingFolder: '' });
}

export function readText(path: string): string {
  refuseMissing([path]);
  if (statSync(path).isDirectory())
    throw new ProblemError({ title: `${JSON.stringify(path)} is a folder.`, advice: 'Name a file.' });
  return ensureString(readFileSync(path));
}

function refuseMissing(given: readonly string[]): void {
  const missing = given.find((path) => !existsSync(path));
  if (missing === undefined) return;
  throw new ProblemError({
    title: `There is no file or folder ${JSON.stringify(withoutCredentials(missing))}.`,
    advice: isEndpoint(missing)
      ? 'A URL can stand only for a schema, and only alone.'
      : isRevision(missing)
        ? 'A revision can stand only alone. Name the folder that holds the files.'
        : 'Check the path. A URL starts with https:// or http://.',
  });
}

async function readStream(name: string, stream: AsyncIterable<Buffer>): Promise<SourceFile> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    if ((size += chunk.length) > MAX_BYTES) throw new ProblemError(tooLarge(name));
    chunks.push(chunk);
  }
  return { name, bytes: Buffer.concat(chunks) };
}
