import { forClients } from '../../schema/note';
import { countChanges, describeAffected } from '../../analysis/changes/report';
import { describeCount } from '../../analysis/changes/describeCount';
import { SEVERITIES, severityOf, reasonFor } from '../../analysis/changes/rules';
import { withAffectedOperations } from '../../analysis/usage/affectedOperations';
import { Usage } from '../../analysis/usage/Usage';
import { comparableForms } from '../../analysis/changes/comparableForms';
import { compareSchemas } from '../../analysis/changes/compareSchemas';
import { shorten } from '../../common/text/wording';
import { ProblemError } from '../../common/errors/problem';
import { readSchema, operationsIn, readFolder } from './input';
import { join } from 'node:path';
import { printable, type Outcome } from './output';

export async function diffCommand(
  old: string,
  next: string,
  { operations: folder, json }: { readonly operations?: string; readonly json?: boolean },
): Promise<Outcome> {
  const [before, after] = [await readSchema([old]), await readSchema([next])];
  let changes = compareSchemas(...comparableForms(before, after));
  if (folder !== undefined) {
    const usage = new Usage(forClients(before), operationsIn(readFolder([folder]).project, folder, next));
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
