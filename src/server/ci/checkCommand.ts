import { forClients } from '../../schema/note';
import type { Finding } from '../../analysis/usage/documents';
import { filesOf, onlySchema } from '../projectOnDisk';
import { readFiles } from '../../read/readFiles';
import { Usage } from '../../analysis/usage/Usage';
import { plural } from '../../common/text/wording';
import { ProblemError } from '../../common/errors/problem';
import { readSchema, operationsIn, readFolder } from './input';
import { join } from 'node:path';
import { printable, type Outcome } from './output';

export async function checkCommand(
  folder: string,
  { schema: source, json }: { readonly schema?: string; readonly json?: boolean },
): Promise<Outcome> {
  const onDisk = readFolder([folder]);
  const { project } = onDisk;
  if (source === undefined && project.schemas.length === 0)
    throw new ProblemError({ title: `${JSON.stringify(folder)} holds no schema.`, advice: 'Name one with --schema.' });
  const reading = await (source === undefined
    ? readFiles(filesOf(onDisk, onlySchema(onDisk, 'Name one with --schema.')))
    : readSchema([source]));
  const { operations, fragmentCount, errors, deprecated, unread } = new Usage(
    forClients(reading),
    operationsIn(project, folder, source),
  ).report();
  const hasFailed = errors.length > 0;
  if (json) {
    const plain = ({ file, line, column, message, coordinate }: Omit<Finding, 'source'>): object => ({
      file,
      line,
      column,
      message,
      coordinate,
    });
    const report = {
      operations: operations.length,
      fragments: fragmentCount,
      errors: errors.map(plain),
      deprecated: deprecated.map(plain),
      unread: unread.map(plain),
    };
    return { hasFailed, text: `${JSON.stringify(report, null, 2)}\n` };
  }
  // With the folder before it, a terminal or a CI log can link the place.
  const list = (found: readonly Omit<Finding, 'source'>[], prefix: string): string[] =>
    found.map(
      ({ file, line, column, message }) =>
        `${project.folder ? join(folder, file) : folder}:${line}:${column}: ${prefix}${message.replace(/\s+/g, ' ')}`,
    );
  const summary = `${plural(operations.length, 'operation')} and ${plural(fragmentCount, 'fragment')}: ${plural(errors.length, 'error')}, ${plural(deprecated.length, 'deprecated use')}`;
  return {
    hasFailed,
    text: printable(
      `${[...list(unread, 'not read: '), ...list(deprecated, 'warning: '), ...list(errors, ''), summary].join('\n')}\n`,
    ),
  };
}
