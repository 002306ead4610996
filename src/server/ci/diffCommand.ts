import { comparableVariants } from '../../analysis/changes/comparableVariants';
import { compareSchemas } from '../../analysis/changes/compareSchemas';
import { severityOf, type Change } from '../../analysis/changes/rules';
import { withAffectedOperations } from '../../analysis/usage/affectedOperations';
import { Usage } from '../../analysis/usage/Usage';
import { ProblemError } from '../../common/errors/problem';
import { isEndpoint } from '../../common/sources/source';
import { withoutCredentials } from '../../common/sources/urlKeys';
import { forClients } from '../../schema/note';
import { DIFF_REPORTS } from './diffReports';
import { operationsForNamed, readFolder, readSchema, type SchemaSource } from './input';
import { pathFinder, refuseEmptyCheck, type Checked } from './ledgerText';
import { formatOf, oneOf, UsageError, type Outcome, type ReportOptions } from './output';
import type { RequestOptions } from './readEndpoint';

interface Options extends ReportOptions, RequestOptions {
  readonly operations?: string;
  readonly 'old-header'?: string[];
  readonly 'new-header'?: string[];
}

export async function diffCommand([old, next, extra]: readonly string[], options: Options): Promise<Outcome> {
  if (old === undefined || next === undefined || extra !== undefined)
    throw new UsageError('diff needs two sources: the old and the new.');
  if (old === '-' && next === '-') throw new UsageError('Only one source can be standard input.');
  const { header = [], timeout, operations: folder, exclude } = options;
  const origins = new Set(
    [old, next].filter((one) => isEndpoint(one) && URL.canParse(one)).map((url) => new URL(url).origin),
  );
  if (header.length > 0 && origins.size > 1)
    throw new UsageError('--header would go to two origins. Say which gets what with --old-header and --new-header.');
  const format = formatOf(options);
  const bar = oneOf('--fail-on', options['fail-on'] ?? 'breaking', ['breaking', 'dangerous']);
  const read = (source: string, own: readonly string[] = []): Promise<SchemaSource> =>
    readSchema([source], { timeout, header: [...header, ...own] });
  const [before, after] = [await read(old, options['old-header']), await read(next, options['new-header'])];

  let changes = compareSchemas(...comparableVariants(before, after));
  let checked: Checked | undefined;
  if (folder !== undefined) {
    const found = readFolder([folder], exclude);
    const usage = new Usage(forClients(before), await operationsForNamed(found, [old, next], before));
    checked = { report: usage.report(), pathOf: pathFinder(folder, found) };
    refuseEmptyCheck(checked, folder);
    refuseSyntaxErrors(checked);
    changes = withAffectedOperations(changes, usage, before.schema, forClients(after));
  }
  const fails = (change: Change): boolean =>
    ['breaking', bar].includes(severityOf(change)) && change.affected?.length !== 0;
  const labelOf = (source: string): string => (source === '-' ? 'standard input' : withoutCredentials(source));
  return {
    hasFailed: changes.some(fails),
    text: await DIFF_REPORTS[format]({ changes, fails, checked, after, labels: [labelOf(old), labelOf(next)] }),
  };
}

function refuseSyntaxErrors({ report: { syntaxErrors }, pathOf }: Checked): void {
  if (syntaxErrors.length === 0) return;
  throw new ProblemError({
    title: 'Some operations do not parse, so what the changes affect is not known.',
    quote: syntaxErrors
      .map(({ file, line, column, message }) => `${pathOf(file)}:${line}:${column}: ${message}`)
      .join('\n'),
    advice: 'Correct them, and run this again.',
  });
}
