import { forClients } from '../../schema/note';
import { countChanges, describeAffected } from '../../analysis/changes/report';
import { describeCount } from '../../analysis/changes/describeCount';
import { SEVERITIES, severityOf, reasonFor } from '../../analysis/changes/rules';
import { withAffectedOperations } from '../../analysis/usage/affectedOperations';
import { Usage, type UsageReport } from '../../analysis/usage/Usage';
import { comparableVariants } from '../../analysis/changes/comparableVariants';
import { compareSchemas } from '../../analysis/changes/compareSchemas';
import { shorten } from '../../common/text/wording';
import { ProblemError } from '../../common/errors/problem';
import { readSchema, operationsForNamed, readFolder } from './input';
import { describeLedger, ledgerLines, pathFinder, refuseEmptyCheck } from './ledgerText';
import { printable, UsageError, type Outcome } from './output';

export async function diffCommand(
  [old, next, extra]: readonly string[],
  {
    operations: folder,
    exclude,
    json,
  }: { readonly operations?: string; readonly exclude?: string[]; readonly json?: boolean },
): Promise<Outcome> {
  if (old === undefined || next === undefined || extra !== undefined)
    throw new UsageError('diff needs two sources: the old and the new.');
  if (old === '-' && next === '-') throw new UsageError('Only one source can be standard input.');
  const [before, after] = [await readSchema([old]), await readSchema([next])];
  let changes = compareSchemas(...comparableVariants(before, after));
  let report: UsageReport | undefined;
  let ledger: string[] = [];
  if (folder !== undefined) {
    const found = readFolder([folder], exclude);
    const usage = new Usage(forClients(before), await operationsForNamed(found, [old, next], before));
    const pathOf = pathFinder(folder, found);
    report = usage.report();
    refuseEmptyCheck(report, folder, pathOf);
    if (report.syntaxErrors.length > 0)
      throw new ProblemError({
        title: 'Some operations do not parse, so what the changes affect is not known.',
        quote: report.syntaxErrors
          .map(({ file, line, column, message }) => `${pathOf(file)}:${line}:${column}: ${message}`)
          .join('\n'),
        advice: 'Correct them, and run this again.',
      });
    ledger = ledgerLines(report, pathOf);
    changes = withAffectedOperations(changes, usage, before.schema, forClients(after));
  }
  if (ledger.length > 0) console.error(printable(ledger.join('\n')));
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
    return {
      hasFailed,
      text: `${JSON.stringify({ changes: list, skipped: report?.skipped.map(({ file, reason }) => ({ file, reason })) }, null, 2)}\n`,
    };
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
  return {
    hasFailed,
    text: printable(`${[...lines, report ? `${describeLedger(report)}: ${summary}` : summary].join('\n')}\n`),
  };
}
