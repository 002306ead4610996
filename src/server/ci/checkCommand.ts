import type { Finding } from '../../analysis/usage/documents';
import { Usage, type UsageReport } from '../../analysis/usage/Usage';
import { plural } from '../../common/text/wording';
import { forClients } from '../../schema/note';
import type { ProjectOnDisk } from '../projectOnDisk';
import { checkProject } from './checkProject';
import { operationsForNamed, readFolder, readSchema } from './input';
import { describeLedger, ledgerLines, pathFinder, refuseEmptyCheck } from './ledgerText';
import { printable, UsageError, type Outcome } from './output';

interface Options {
  readonly schema?: string;
  readonly exclude?: string[];
  readonly json?: boolean;
}

export async function checkCommand(
  [folder, extra]: readonly string[],
  { schema: source, exclude, json }: Options,
): Promise<Outcome> {
  if (folder === undefined || extra !== undefined) throw new UsageError('check needs one folder of operations.');
  const found = readFolder([folder], exclude);
  const report = await (source === undefined ? checkProject(found, folder) : checkAgainst(source, found));
  const pathOf = pathFinder(folder, found);
  refuseEmptyCheck(report, folder, pathOf);
  return { hasFailed: report.errors.length > 0, text: json ? asJson(report) : asText(report, pathOf) };
}

async function checkAgainst(source: string, found: ProjectOnDisk): Promise<UsageReport> {
  const reading = await readSchema([source]);
  return new Usage(forClients(reading), await operationsForNamed(found, [source], reading)).report();
}

function asJson({ operations, partialCount, fragmentCount, errors, deprecated, unread, skipped }: UsageReport): string {
  const plain = ({ file, line, column, message, coordinate }: Omit<Finding, 'source'>): object => ({
    file,
    line,
    column,
    message,
    coordinate,
  });
  const report = {
    operations: operations.length,
    partial: partialCount,
    fragments: fragmentCount,
    errors: errors.map(plain),
    deprecated: deprecated.map(plain),
    unread: unread.map(plain),
    skipped: skipped.map(({ file, reason }) => ({ file, reason })),
  };
  return `${JSON.stringify(report, null, 2)}\n`;
}

function asText(report: UsageReport, pathOf: (file: string) => string): string {
  const { errors, deprecated } = report;
  const list = (found: readonly Finding[], prefix: string): string[] =>
    found.map(
      ({ file, line, column, message }) =>
        `${pathOf(file)}:${line}:${column}: ${prefix}${message.replace(/\s+/g, ' ')}`,
    );
  const summary = `${describeLedger(report)}: ${plural(errors.length, 'error')}, ${plural(deprecated.length, 'deprecated use')}`;
  return printable(
    `${[...ledgerLines(report, pathOf), ...list(deprecated, 'warning: '), ...list(errors, ''), summary].join('\n')}\n`,
  );
}
