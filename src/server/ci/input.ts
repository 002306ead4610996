import { roleOf } from '../../common/sources/projectFiles';
import { type Project, type Operations, type ProjectSchema, operationsFor } from '../../schema/project';
import { isEndpoint } from '../../common/sources/source';
import { ProblemError } from '../../common/errors/problem';
import { withoutCredentials } from '../../common/sources/urlKeys';
import { filesOf, onlySchema, type ProjectOnDisk, readProjectOnDisk } from '../projectOnDisk';
import { readFiles } from '../../read/readFiles';
import type { Reading } from '../../schema/note';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { basename, resolve, sep } from 'node:path';
import { buffer } from 'node:stream/consumers';

export async function readSchema(given: readonly string[]): Promise<Reading> {
  const [only = ''] = given;
  if (given.length === 1 && only === '-')
    return readFiles([{ name: 'Standard input', bytes: await buffer(process.stdin) }]);
  // One file is no project. It may be a pipe, as in `<(git show main:schema.graphql)`, which can be read only once.
  const isPlainFile =
    given.length === 1 && existsSync(only) && !statSync(only).isDirectory() && roleOf(basename(only)) !== 'code';
  if (isPlainFile) return readFiles([{ name: basename(only), bytes: readFileSync(only) }]);
  const found = readFolder(given);
  return readFiles(filesOf(found, onlySchema(found, 'Name the file, the files or the folder of one.')));
}

export function readFolder(given: readonly string[]): ProjectOnDisk {
  const missing = given.find((path) => !existsSync(path));
  if (missing === undefined) return readProjectOnDisk(given);
  throw new ProblemError({
    title: `There is no file or folder ${JSON.stringify(withoutCredentials(missing))}.`,
    advice: isEndpoint(missing)
      ? 'This command never calls an endpoint. Save the schema to a file, or pipe it in and give -.'
      : 'Check the path.',
  });
}

/** The operations in a folder. Where `source` is one of the folder's own schemas, those that its config gives to that one. */
export function operationsIn(project: Project, folder: string, source?: string): Operations {
  const isNamed = ({ files }: ProjectSchema): boolean =>
    files.some(({ name }) => (resolve(folder, '..', name) + sep).startsWith(resolve(source ?? '') + sep));
  const operations = operationsFor(project, source === undefined ? project.schemas[0] : project.schemas.find(isNamed));
  if (operations !== undefined) return operations;
  throw new ProblemError({
    title: `${JSON.stringify(folder)} holds no operations for this schema.`,
    advice: 'They are read from .graphql files, and from gql and graphql templates in source code.',
  });
}
