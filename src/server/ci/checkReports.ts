import { code, doubtsInMarkdown, fitMarkdown, type MarkdownSection } from '../../analysis/reports/markdown';
import type { Finding } from '../../analysis/usage/documents';
import { formatNumber, plural } from '../../common/text/wording';
import type { Check } from '../../core/checkOperations';
import { checkResult } from '../../core/results';
import type { Unread } from '../../schema/project';
import { annotationLines, doubtAnnotations, type Annotation } from './annotations';
import { describeLedger, ledgerAnnotations, ledgerLines, type Checked } from './ledgerText';
import { printable, type Format } from './output';

export const CHECK_REPORTS: Readonly<Record<Format, (checked: Checked & Check, failsOnDeprecated: boolean) => string>> =
  {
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
      return printable(`${[...ledgerLines(checked), ...findings, summaryOf(checked)].join('\n')}\n`);
    },

    json: (check) => `${JSON.stringify(checkResult(check), null, 2)}\n`,

    github(checked, failsOnDeprecated) {
      const { report, pathOf } = checked;
      const annotate = (found: readonly Finding[], level: Annotation['level'], title: string): Annotation[] =>
        found.map((finding) => ({ ...finding, level, title, file: pathOf(finding.file) }));
      const lines = annotationLines([
        ...doubtAnnotations(checked.doubts),
        ...annotate(report.errors, 'error', 'Invalid operation'),
        ...annotate(report.deprecated, failsOnDeprecated ? 'error' : 'warning', 'Deprecated'),
        ...annotate(report.mayUseDeprecated, 'notice', 'May use what is deprecated'),
        ...ledgerAnnotations(checked),
      ]);
      return `${[...lines, printable(summaryOf(checked))].join('\n')}\n`;
    },

    markdown(checked) {
      const { report, pathOf, doubts } = checked;
      const items = (found: readonly Unread[]): string[] =>
        found.map(
          ({ file, line, column, message }) => `${code(`${pathOf(file)}:${line}:${column}`)}: ${code(message)}`,
        );
      const section = (title: string, found: readonly Finding[]): MarkdownSection => ({
        heading: `## ${title} (${formatNumber(found.length)})`,
        items: items(found),
      });
      return fitMarkdown(
        [`**${describeFindings(checked)}.**`, ...doubtsInMarkdown(doubts), `${describeLedger(report)}.`],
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

function describeFindings({ report: { errors, deprecated }, doubts }: Check): string {
  if (doubts.length > 0) return 'No verdict';
  return `${plural(errors.length, 'error')}, ${plural(deprecated.length, 'deprecated use')}`;
}

function summaryOf(check: Check): string {
  return `${describeLedger(check.report)}: ${describeFindings(check)}`;
}
