import { describeCount } from '../../analysis/changes/describeCount';
import { reasonFor, SEVERITIES, severityOf, type Change } from '../../analysis/changes/rules';
import { countChanges, describeAffected, groupChanges, groupOf } from '../../analysis/reports/changeGroups';
import { changesMarkdown } from '../../analysis/reports/changesMarkdown';
import { capitalize, plural, shorten } from '../../common/text/wording';
import { lookUpCoordinate } from '../../analysis/slice/findCoordinate';
import { forClients } from '../../schema/note';
import { annotationLines, type Annotation } from './annotations';
import type { SchemaSource } from './input';
import { describeLedger, ledgerAnnotations, ledgerLines, type Checked } from './ledgerText';
import { printable, type Format } from './output';

interface Diff {
  readonly changes: readonly Change[];
  /** Whether a change fails the run. */
  readonly fails: (change: Change) => boolean;
  readonly checked?: Checked;
  readonly after: SchemaSource;
  readonly labels: readonly [string, string];
}

export const DIFF_REPORTS: Readonly<Record<Format, (diff: Diff) => string | Promise<string>>> = {
  text(diff) {
    logLedger(diff);
    const lines = groupChanges(diff.changes).flatMap(([group, own]) =>
      own.flatMap((change) => [
        `${group.padEnd(10)} ${describeChange(change)}`,
        ...(change.affected ?? []).map(
          ({ name, file, line, isPossible }) =>
            `    ${isPossible ? 'may affect' : 'affects'} ${name} (${file}:${line})`,
        ),
      ]),
    );
    return printable(`${[...lines, summaryOf(diff)].join('\n')}\n`);
  },

  json(diff) {
    logLedger(diff);
    const graded = SEVERITIES.flatMap((severity) => diff.changes.filter((change) => severityOf(change) === severity));
    const changes = graded.map((change) => ({
      severity: severityOf(change),
      group: groupOf(change),
      coordinate: change.coordinate,
      message: change.what,
      from: change.from,
      to: change.to,
      reason: reasonFor(change),
      operations: change.affected?.map(({ name, file, line, column }) => ({ name, file, line, column })),
    }));
    const skipped = diff.checked?.report.skipped.map(({ file, reason }) => ({ file, reason }));
    return `${JSON.stringify({ changes, skipped }, null, 2)}\n`;
  },

  github(diff) {
    const { changes, fails, checked, after } = diff;
    const annotations = changes
      .filter((change) => groupOf(change) !== 'safe')
      .flatMap((change): Annotation[] => {
        const group = groupOf(change);
        const level = fails(change) ? 'error' : group === 'deprecated' ? 'notice' : 'warning';
        const [title, message] = [
          group === 'deprecated' ? 'Deprecated' : `${capitalize(group)} change`,
          describeChange(change),
        ];
        const place = placeOf(after, change.coordinate);
        const users = (change.affected ?? []).map(({ name, file, line, column, isPossible }): Annotation => ({
          level,
          title,
          message: `${message}. It ${isPossible ? 'may affect' : 'affects'} ${name}.`,
          file: checked?.pathOf(file),
          line,
          column,
        }));
        return [{ level, title, message: `${message}. ${reasonFor(change)}`, ...place }, ...users];
      });
    return `${[...annotationLines([...annotations, ...(checked ? ledgerAnnotations(checked) : [])]), summaryOf(diff)].join('\n')}\n`;
  },

  async markdown(diff) {
    logLedger(diff);
    const { changes, checked, after, labels } = diff;
    const { Analyser } = await import('../../analysis/Analyser');
    const pathOf = checked?.pathOf ?? String;
    const located = changes.map((change) => ({
      ...change,
      affected: change.affected?.map((user) => ({ ...user, file: pathOf(user.file) })),
    }));
    const topics = new Analyser(forClients(after)).topics();
    return changesMarkdown(located, {
      labels,
      topics,
      verdict: policyVerdict(diff),
      remark: checked && `${describeLedger(checked.report)}.`,
    });
  },
};

/** Where the new SDL declares a coordinate, or else what held it. A removed type has no line. */
function placeOf({ schema, paths = new Map() }: SchemaSource, coordinate: string): Pick<Annotation, 'file' | 'line'> {
  const { type, member, argument } = lookUpCoordinate(schema, coordinate);
  const innerFirst = [argument, member, type];
  const [onlyPath] = paths.size === 1 ? paths.values() : [];
  const file = paths.get(innerFirst.find((one) => one?.file)?.file ?? '') ?? onlyPath;
  return { file, line: file === undefined ? undefined : innerFirst.find((one) => one?.line)?.line };
}

function logLedger({ checked }: Diff): void {
  const lines = checked ? ledgerLines(checked) : [];
  if (lines.length > 0) console.error(printable(lines.join('\n')));
}

function describeChange({ coordinate, what, from, to }: Change): string {
  const values = [from, to]
    .flatMap((value) => (value === undefined ? [] : shorten(value.replace(/\s+/g, ' '), 80)))
    .join(' → ');
  return `${coordinate || 'schema'}: ${what}${values && ` (${values})`}`;
}

/** Nothing unless a dangerous change fails the run, which the count of breaking ones would not explain. */
function policyVerdict({ changes, fails }: Diff): string | undefined {
  const failing = changes.filter(fails);
  const { total, breaking } = countChanges(failing);
  return total === breaking
    ? undefined
    : `Failed on ${breaking} breaking and ${plural(total - breaking, 'dangerous change')}`;
}

function summaryOf(diff: Diff): string {
  const { changes, checked } = diff;
  const summary =
    changes.length === 0
      ? 'No changes'
      : (policyVerdict(diff) ?? describeAffected(changes) ?? describeCount(countChanges(changes)));
  return checked ? `${describeLedger(checked.report)}: ${summary}` : summary;
}
