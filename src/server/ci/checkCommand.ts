import { Usage, type UsageReport } from '../../analysis/usage/Usage';
import { forClients } from '../../schema/note';
import type { ProjectOnDisk } from '../projectOnDisk';
import { checkProject } from './checkProject';
import { CHECK_REPORTS } from './checkReports';
import { operationsForNamed, readFolder, readSchema } from './input';
import { pathFinder, refuseEmptyCheck } from './ledgerText';
import { formatOf, oneOf, UsageError, type Outcome, type ReportOptions } from './output';
import type { RequestOptions } from './readEndpoint';

interface Options extends ReportOptions, RequestOptions {
  readonly schema?: string;
}

export async function checkCommand([folder, extra]: readonly string[], options: Options): Promise<Outcome> {
  if (folder === undefined || extra !== undefined) throw new UsageError('check needs one folder of operations.');
  const { schema: source, exclude } = options;
  const format = formatOf(options);
  const failsOnDeprecated =
    oneOf('--fail-on', options['fail-on'] ?? 'invalid', ['invalid', 'deprecated']) === 'deprecated';
  const found = readFolder([folder], exclude);
  const report = await (source === undefined ? checkProject(found, folder) : checkAgainst(source, found, options));
  const checked = { report, pathOf: pathFinder(folder, found) };
  refuseEmptyCheck(checked, folder);
  return {
    hasFailed: report.errors.length > 0 || (failsOnDeprecated && report.deprecated.length > 0),
    text: CHECK_REPORTS[format](checked, failsOnDeprecated),
  };
}

async function checkAgainst(source: string, found: ProjectOnDisk, request: RequestOptions): Promise<UsageReport> {
  const reading = await readSchema([source], request);
  return new Usage(forClients(reading), await operationsForNamed(found, [source], reading)).report();
}
