import { isEndpoint } from '../../common/sources/source';
import { withoutCredentials } from '../../common/sources/urlKeys';
import { operationsFor } from '../../core/checkOperations';
import { judgeChanges } from '../../core/diffSchemas';
import { oneOf } from '../../core/verdict';
import { DIFF_REPORTS } from './diffReports';
import { readOperations, readSource, type SchemaSource } from './input';
import type { SourceOptions } from './readEndpoint';
import { pathFinder } from './ledgerText';
import { ArgumentError, formatOf, logGateNotes, type Outcome, type ReportOptions } from './output';

interface Options extends ReportOptions, SourceOptions {
  readonly operations?: string;
  readonly 'old-header'?: string[];
  readonly 'new-header'?: string[];
}

export async function diffCommand([old, next, extra]: readonly string[], options: Options): Promise<Outcome> {
  if (old === undefined || next === undefined || extra !== undefined)
    throw new ArgumentError('diff needs two sources: the old and the new.');
  if (old === '-' && next === '-') throw new ArgumentError('Only one source can be standard input.');
  const { header = [], operations: folder, exclude, 'allow-incomplete': allowIncomplete } = options;
  const origins = new Set(
    [old, next].filter((one) => isEndpoint(one) && URL.canParse(one)).map((url) => new URL(url).origin),
  );
  if (header.length > 0 && origins.size > 1)
    throw new ArgumentError(
      '--header would go to two origins. Say which gets what with --old-header and --new-header.',
    );
  const format = formatOf(options);
  const failOn = oneOf('--fail-on', options['fail-on'] ?? 'breaking', ['breaking', 'dangerous']);
  const read = (source: string, own: readonly string[] = []): Promise<SchemaSource> =>
    readSource([source], { ...options, header: [...header, ...own] });
  const [before, after] = [await read(old, options['old-header']), await read(next, options['new-header'])];
  logGateNotes(before.notes, allowIncomplete, 'old: ');
  logGateNotes(after.notes, allowIncomplete, 'new: ');

  const found = folder === undefined ? undefined : await readOperations(folder, exclude);
  const operations = found && (await operationsFor([before, after], found.project));
  const diff = judgeChanges(before, after, operations, { failOn, allowIncomplete });
  const checked = found && diff.usage && { report: diff.usage.report(), pathOf: pathFinder(folder ?? '', found) };
  const labelOf = (source: string): string => (source === '-' ? 'standard input' : withoutCredentials(source));
  return {
    ...diff,
    text: await DIFF_REPORTS[format]({ ...diff, after, checked, labels: [labelOf(old), labelOf(next)] }),
  };
}
