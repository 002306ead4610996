import type { UsageReport } from '../../analysis/usage/Usage';
import { plural } from '../../common/text/wording';
import type { Annotation } from './annotations';

export interface Checked {
  readonly report: UsageReport;
  readonly pathOf: (file: string) => string;
}

/** A line for each file that was skipped, and for each place that was not read in full. */
export function ledgerLines({ report: { skipped, unread }, pathOf }: Checked): string[] {
  return [
    ...skipped.map(({ file, reason }) => `${pathOf(file)}: skipped: ${reason}`),
    ...unread.map(({ file, line, column, message }) => `${pathOf(file)}:${line}:${column}: not read: ${message}`),
  ];
}

export function ledgerAnnotations({ report: { skipped, unread }, pathOf }: Checked): Annotation[] {
  return [
    ...unread.map((one): Annotation => ({ ...one, level: 'notice', title: 'Not read', file: pathOf(one.file) })),
    // Without a place, these stay in the log and out of the review.
    ...skipped.map(({ file, reason }): Annotation => ({
      level: 'notice',
      title: 'Skipped',
      message: `${pathOf(file)}: ${reason}`,
    })),
  ];
}

/** "Checked 14 operations (2 in part) and 3 fragments, and skipped 4 files with GraphQL and 1 folder". */
export function describeLedger({ operations, partialCount, fragmentCount, skipped }: UsageReport): string {
  const folders = skipped.filter(({ file }) => file.endsWith('/')).length;
  const checked = `${plural(operations.length, 'operation')} (${partialCount} in part) and ${plural(fragmentCount, 'fragment')}`;
  return `Checked ${checked}, and skipped ${plural(skipped.length - folders, 'file')} with GraphQL${folders > 0 ? ` and ${plural(folders, 'folder')}` : ''}`;
}
