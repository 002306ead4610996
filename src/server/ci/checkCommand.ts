import { checkProject } from '../../core/checkOperations';
import { oneOf } from '../../core/verdict';
import { CHECK_REPORTS } from './checkReports';
import { readOperations, readSource } from './input';
import type { SourceOptions } from './readEndpoint';
import { ArgumentError, formatOf, logGateNotes, type Outcome, type ReportOptions } from './output';

interface Options extends ReportOptions, SourceOptions {
  readonly schema?: string;
  readonly 'fail-on'?: string;
}

export async function checkCommand([folder, extra]: readonly string[], options: Options): Promise<Outcome> {
  if (folder === undefined || extra !== undefined)
    throw new ArgumentError('check needs one folder or file of operations.');
  const { schema: source, exclude, 'allow-incomplete': allowIncomplete } = options;
  const format = formatOf(options);
  const failOn = oneOf('--fail-on', options['fail-on'] ?? 'invalid', ['invalid', 'deprecated']);
  const found = await readOperations(folder, exclude);
  const named = source === undefined ? undefined : await readSource([source], options);
  const check = await checkProject(found.project, named, { failOn, allowIncomplete });
  logGateNotes(check.notes, allowIncomplete);
  // That one file does not use a deprecated member says nothing about deleting it.
  const report = found.isFolder || format === 'json' ? check.report : { ...check.report, deprecations: [] };
  return {
    ...check,
    text: CHECK_REPORTS[format]({ ...check, report, pathOf: found.pathOf }, failOn === 'deprecated'),
  };
}
