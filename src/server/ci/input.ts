import { roleOf } from '../../common/sources/projectFiles';
import { isSameApi } from '../../analysis/changes/isSameApi';
import type { Operations, ProjectSchema } from '../../schema/project';
import { operationsAgainst, schemaAtUrl } from '../../schema/projectOperations';
import type { RequestOptions } from './readEndpoint';
import { isEndpoint } from '../../common/sources/source';
import { ProblemError } from '../../common/errors/problem';
import { withoutCredentials } from '../../common/sources/urlKeys';
import { filesOf, onlySchema, type ProjectOnDisk, readProjectOnDisk } from '../projectOnDisk';
import { MERGED } from '../../read/project/readChosenFiles';
import { readFiles } from '../../read/readFiles';
import type { Reading } from '../../schema/note';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { basename, resolve, sep } from 'node:path';
import { buffer } from 'node:stream/consumers';

export interface SchemaSource extends Reading {
  /** The path of each file on disk that it was read from, by the name that the model has for it. */
  readonly paths?: ReadonlyMap<string, string>;
}

export async function readSchema(given: readonly string[], request: RequestOptions = {}): Promise<SchemaSource> {
  const [only = ''] = given;
  if (given.length === 1 && isEndpoint(only)) return (await import('./readEndpoint')).readEndpoint(only, request);
  if (given.length === 1 && only === '-')
    return readFiles([{ name: 'Standard input', bytes: await buffer(process.stdin) }]);
  // One file is no project. It may be a pipe, as in `<(git show main:schema.graphql)`, which can be read only once.
  const stats = given.length === 1 && existsSync(only) ? statSync(only) : undefined;
  if (stats?.isDirectory() === false && roleOf(basename(only)) !== 'code') {
    const name = basename(only);
    const reading = await readFiles([{ name, bytes: readFileSync(only) }]);
    return stats.isFile() ? { ...reading, paths: new Map([[name, only]]) } : reading;
  }
  const found = readFolder(given);
  const merged = found.project.schemas.find(({ name }) => name === MERGED);
  const files = filesOf(found, merged ?? onlySchema(found, 'Name the file, the files or the folder of one.'));
  return {
    ...(await readFiles(files)),
    paths: new Map(files.map(({ name }) => [name, resolve(found.base, name)])),
  };
}

export function readFolder(given: readonly string[], exclude?: readonly string[]): ProjectOnDisk {
  const missing = given.find((path) => !existsSync(path));
  if (missing === undefined) return readProjectOnDisk(given, { exclude });
  throw new ProblemError({
    title: `There is no file or folder ${JSON.stringify(withoutCredentials(missing))}.`,
    advice: isEndpoint(missing)
      ? 'A URL can stand only for a schema, and only alone.'
      : 'Check the path. A URL starts with https:// or http://.',
  });
}

/** The operations to hold against a schema that the command line names: all that no config gives to another API. */
export async function operationsForNamed(
  found: ProjectOnDisk,
  sources: readonly string[],
  { schema }: Reading,
): Promise<Operations> {
  const { project, base } = found;
  const isNamed = ({ files }: ProjectSchema): boolean =>
    files.some(({ name }) => sources.some((source) => (resolve(base, name) + sep).startsWith(resolve(source) + sep)));
  const configured = project.schemas.filter(({ groups }) => groups.length > 0);
  const atUrls = sources.filter(isEndpoint).flatMap((url) => schemaAtUrl(project, withoutCredentials(url)) ?? []);
  const own = [...configured.filter(isNamed), ...atUrls];
  // A copy from elsewhere, such as the main branch's, is known by its types.
  if (own.length === 0 && (configured.length + project.urls.length > 1 || project.schemas.some(isNamed))) {
    for (const one of configured) {
      const reading = await readFiles(filesOf(found, one)).catch(() => undefined);
      if (reading === undefined || isSameApi(reading.schema, schema)) own.push(one);
    }
  } else if (own.length === 0) own.push(...configured);
  return operationsAgainst(project, own);
}
