import { code, doubtsInMarkdown, fitMarkdown, type MarkdownSection } from '../../analysis/reports/markdown';
import type { Finding } from '../../analysis/usage/documents';
import { ONLY_THESE_OPERATIONS, USES } from '../../analysis/usage/deprecationUse';
import type { UsageReport } from '../../analysis/usage/Usage';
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
        ...deprecationLines(report),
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
          {
            heading: ONLY_THESE_OPERATIONS,
            summary: 'Unused deprecations',
            items: report.deprecations
              .filter(({ use }) => use === 'none')
              .map(({ coordinate, reason }) => `${code(coordinate)}: ${code(reason)}`),
          },
          { summary: 'Not read', items: items(report.unread) },
          {
            summary: 'Skipped',
            items: report.skipped.map(({ file, reason }) => `${code(pathOf(file))}: ${code(reason)}`),
          },
        ],
      );
    },
  };

/** The named ones follow as warnings, each at its line. */
function deprecationLines({ deprecations, operations, unread, syntaxErrors }: UsageReport): string[] {
  if (deprecations.length === 0 || operations.length === 0) return [];
  const [unused = [], possible = [], named = []] = USES.map((use) => deprecations.filter((one) => one.use === use));
  const gap = unread.length + syntaxErrors.length > 0 ? ' Some of them were not read in full.' : '';
  return [
    ...unused.map(({ coordinate, reason }) => `unused: ${coordinate}: ${reason.replace(/\s+/g, ' ')}`),
    ...(possible.length > 0
      ? [
          `note: ${plural(possible.length, 'deprecation')} may be in use, by a variable or an interface. --json lists them.`,
        ]
      : []),
    `note: of ${plural(deprecations.length, 'deprecation')}, the operations name ${formatNumber(named.length)} and leave ${formatNumber(unused.length)} unused. ${ONLY_THESE_OPERATIONS}${gap}`,
  ];
}

function describeFindings({ report: { errors, deprecated }, doubts }: Check): string {
  if (doubts.length > 0) return 'No verdict';
  return `${plural(errors.length, 'error')}, ${plural(deprecated.length, 'deprecated use')}`;
}

function summaryOf(check: Check): string {
  return `${describeLedger(check.report)}: ${describeFindings(check)}`;
}
