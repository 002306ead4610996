import { code, fitMarkdown, type MarkdownSection } from '../../analysis/reports/markdown';
import type { Finding } from '../../analysis/usage/documents';
import type { UsageReport } from '../../analysis/usage/Usage';
import { formatNumber, plural } from '../../common/text/wording';
import type { Unread } from '../../schema/project';
import { annotationLines, type Annotation } from './annotations';
import { describeLedger, ledgerAnnotations, ledgerLines, type Checked } from './ledgerText';
import { printable, type Format } from './output';

export const CHECK_REPORTS: Readonly<Record<Format, (checked: Checked, failsOnDeprecated: boolean) => string>> = {
  text(checked) {
    const { report, pathOf } = checked;
    const list = (found: readonly Finding[], prefix: string): string[] =>
      found.map(
        ({ file, line, column, message }) =>
          `${pathOf(file)}:${line}:${column}: ${prefix}${message.replace(/\s+/g, ' ')}`,
      );
    const findings = [
      ...list(report.mayUseDeprecated, 'note: '),
      ...list(report.deprecated, 'warning: '),
      ...list(report.errors, ''),
    ];
    return printable(`${[...ledgerLines(checked), ...findings, summaryOf(report)].join('\n')}\n`);
  },

  json({ report }) {
    const plain = (found: readonly Omit<Finding, 'source'>[]): object[] =>
      found.map(({ file, line, column, message, coordinate }) => ({ file, line, column, message, coordinate }));
    const json = {
      operations: report.operations.length,
      partial: report.partialCount,
      fragments: report.fragmentCount,
      errors: plain(report.errors),
      deprecated: plain(report.deprecated),
      mayUseDeprecated: plain(report.mayUseDeprecated),
      unread: plain(report.unread),
      skipped: report.skipped.map(({ file, reason }) => ({ file, reason })),
    };
    return `${JSON.stringify(json, null, 2)}\n`;
  },

  github(checked, failsOnDeprecated) {
    const { report, pathOf } = checked;
    const annotate = (found: readonly Finding[], level: Annotation['level'], title: string): Annotation[] =>
      found.map((finding) => ({ ...finding, level, title, file: pathOf(finding.file) }));
    const lines = annotationLines([
      ...annotate(report.errors, 'error', 'Invalid operation'),
      ...annotate(report.deprecated, failsOnDeprecated ? 'error' : 'warning', 'Deprecated'),
      ...annotate(report.mayUseDeprecated, 'notice', 'May use what is deprecated'),
      ...ledgerAnnotations(checked),
    ]);
    return `${[...lines, summaryOf(report)].join('\n')}\n`;
  },

  markdown({ report, pathOf }) {
    const items = (found: readonly Unread[]): string[] =>
      found.map(({ file, line, column, message }) => `${code(`${pathOf(file)}:${line}:${column}`)}: ${code(message)}`);
    const section = (title: string, found: readonly Finding[]): MarkdownSection => ({
      heading: `## ${title} (${formatNumber(found.length)})`,
      items: items(found),
    });
    return fitMarkdown(
      [`**${describeFindings(report)}.**`, `${describeLedger(report)}.`],
      [
        section('Invalid', report.errors),
        section('Deprecated', report.deprecated),
        { summary: 'May use what is deprecated', items: items(report.mayUseDeprecated) },
        { summary: 'Not read', items: items(report.unread) },
        {
          summary: 'Skipped',
          items: report.skipped.map(({ file, reason }) => `${code(pathOf(file))}: ${code(reason)}`),
        },
      ],
    );
  },
};

function describeFindings({ errors, deprecated }: UsageReport): string {
  return `${plural(errors.length, 'error')}, ${plural(deprecated.length, 'deprecated use')}`;
}

function summaryOf(report: UsageReport): string {
  return `${describeLedger(report)}: ${describeFindings(report)}`;
}
