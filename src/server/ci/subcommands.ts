import { forClients } from '../../schema/note';
import type { Finding } from '../../analysis/usage/documents';
import { chooseSchema } from '../projectOnDisk';
import { readFiles } from '../../read/readFiles';
import { countChanges, describeAffected } from '../../analysis/changes/report';
import { describeCount } from '../../analysis/changes/describeCount';
import { SEVERITIES, severityOf, reasonFor } from '../../analysis/changes/rules';
import { withAffectedOperations } from '../../analysis/usage/affectedOperations';
import { Usage } from '../../analysis/usage/Usage';
import { comparableForms } from '../../analysis/changes/comparableForms';
import { compareSchemas } from '../../analysis/changes/compareSchemas';
import { listInWords, shorten, plural } from '../../common/text/wording';
import { ProblemError } from '../../common/errors/problem';
import { readSchema, operationsIn, readFolder } from './input';
import { Analyser } from '../../analysis/Analyser';
import { join } from 'node:path';
const NOTES_SHOWN = 10;

export interface Outcome {
  readonly text: string;
  readonly hasFailed?: boolean;
}

export async function printCommand(
  sources: readonly string[],
  { sort = false, topic }: { readonly sort?: boolean; readonly topic?: string },
): Promise<Outcome> {
  const { schema, notes } = await readSchema(sources);
  const repairs = notes.filter(({ kind }) => kind !== 'unknown' && kind !== 'skipped');
  for (const { coordinate, message, place } of repairs.slice(0, NOTES_SHOWN))
    console.error(printable(`note: ${[place, coordinate, message].filter(Boolean).join(': ')}`));
  if (repairs.length > NOTES_SHOWN)
    console.error(`note: and ${repairs.length - NOTES_SHOWN} more, which the app lists.`);
  const analyser = new Analyser(schema);
  if (topic === undefined)
    return { text: analyser.sdl({ isSorted: sort, omitsDeprecated: false, omitsDescriptions: false }).text };
  const text = analyser.topicSdl(topic, sort);
  if (text !== undefined) return { text };
  const names = analyser.topics().map(({ name }) => name);
  throw new ProblemError({
    title: `There is no topic ${JSON.stringify(topic)}.`,
    advice: names.length > 0 ? `The topics are ${listInWords(names)}.` : 'This schema is too small to have any.',
  });
}

export async function diffCommand(
  old: string,
  next: string,
  { operations: folder, json }: { readonly operations?: string; readonly json?: boolean },
): Promise<Outcome> {
  const [before, after] = [await readSchema([old]), await readSchema([next])];
  let changes = compareSchemas(...comparableForms(before, after));
  if (folder !== undefined) {
    const usage = new Usage(forClients(before), operationsIn((await readFolder([folder])).project, folder, next));
    const { unread, syntaxErrors } = usage.gaps();
    for (const { file, line, column, message } of [...unread, ...syntaxErrors])
      console.error(printable(`${join(folder, file)}:${line}:${column}: not read: ${message}`));
    if (syntaxErrors.length > 0)
      throw new ProblemError({
        title: 'Some operations do not parse, so what the changes affect is not known.',
        advice: 'Correct them, and run this again.',
      });
    changes = withAffectedOperations(changes, usage, before.schema);
  }
  const graded = SEVERITIES.flatMap((severity) => changes.filter((change) => severityOf(change) === severity));
  const hasFailed = graded.some((change) => severityOf(change) === 'breaking' && change.affected?.length !== 0);
  if (json) {
    const list = graded.map((change) => ({
      severity: severityOf(change),
      coordinate: change.coordinate,
      message: change.what,
      from: change.from,
      to: change.to,
      reason: reasonFor(change),
      operations: change.affected?.map(({ name, file, line, column }) => ({ name, file, line, column })),
    }));
    return { hasFailed, text: `${JSON.stringify({ changes: list }, null, 2)}\n` };
  }
  const lines = graded.flatMap((change) => {
    const values = [change.from, change.to]
      .flatMap((value) => (value === undefined ? [] : shorten(value.replace(/\s+/g, ' '), 80)))
      .join(' → ');
    const users = (change.affected ?? []).map(
      ({ name, file, line, isPossible }) => `    ${isPossible ? 'may affect' : 'affects'} ${name} (${file}:${line})`,
    );
    return [
      `${severityOf(change).padEnd(9)} ${change.coordinate || 'schema'}: ${change.what}${values && ` (${values})`}`,
      ...users,
    ];
  });
  const summary =
    changes.length === 0 ? 'No changes' : (describeAffected(changes) ?? describeCount(countChanges(changes)));
  return { hasFailed, text: printable(`${[...lines, summary].join('\n')}\n`) };
}

export async function checkCommand(
  folder: string,
  { schema: source, json }: { readonly schema?: string; readonly json?: boolean },
): Promise<Outcome> {
  const { project, filesOf } = await readFolder([folder]);
  if (source === undefined && project.schemas.length === 0)
    throw new ProblemError({ title: `${JSON.stringify(folder)} holds no schema.`, advice: 'Name one with --schema.' });
  const reading = await (source === undefined ? readFiles(await filesOf(chooseSchema(project))) : readSchema([source]));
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

/** Text from a schema or a file must not drive the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '\uFFFD');
}
