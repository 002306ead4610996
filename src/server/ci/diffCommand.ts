import { isEndpoint } from '../../common/sources/source';
import { operationsFor } from '../../core/checkOperations';
import { FAIL_ON, judgeChanges } from '../../core/diffSchemas';
import { oneOf } from '../../core/verdict';
import { parseEndpoint } from '../../endpoint/paste/parseEndpoint';
import { DIFF_REPORTS } from './diffReports';
import { readOperations, readSource, readText, type SchemaSource } from './input';
import type { SourceOptions } from './readEndpoint';
import { ArgumentError, formatOf, logGateNotes, type Outcome, type ReportOptions } from './output';

interface Options extends ReportOptions, SourceOptions {
  readonly 'fail-on'?: string[];
  readonly 'require-deprecation'?: boolean;
  readonly accept?: string[];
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
  const failOn = (options['fail-on'] ?? [])
    .flatMap((list) => list.split(','))
    .map((one) => oneOf('--fail-on', one, FAIL_ON));
  const accept = (options.accept ?? []).map(readText);
  const read = (source: string, own: readonly string[] = []): Promise<SchemaSource> =>
    readSource([source], { ...options, header: [...header, ...own] });
  const [before, after] = [await read(old, options['old-header']), await read(next, options['new-header'])];
  logGateNotes(before.notes, allowIncomplete, 'old: ');
  logGateNotes(after.notes, allowIncomplete, 'new: ');

  const found = folder === undefined ? undefined : await readOperations(folder, exclude);
  const operations = found && (await operationsFor([before, after], found.project));
  const diff = judgeChanges(before, after, operations, {
    failOn,
    allowIncomplete,
    accept,
    requireDeprecation: options['require-deprecation'],
  });
  const checked = found && diff.usage && { report: diff.usage.report(), pathOf: found.pathOf };
  // A URL's path can hold a key.
  const labelOf = (source: string): string =>
    source === '-' ? 'standard input' : isEndpoint(source) ? new URL(parseEndpoint(source).url).origin : source;
  return {
    ...diff,
    text: await DIFF_REPORTS[format]({
      ...diff,
      after,
      checked,
      requireDeprecation: options['require-deprecation'],
      labels: [labelOf(old), labelOf(next)],
    }),
  };
}
