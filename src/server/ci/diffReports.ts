import { describeCount } from '../../analysis/changes/describeCount';
import { reasonFor, type Change } from '../../analysis/changes/rules';
import { countChanges, describeAffected, groupChanges, groupOf } from '../../analysis/reports/changeGroups';
import { changesMarkdown } from '../../analysis/reports/changesMarkdown';
import { capitalize, plural, shorten } from '../../common/text/wording';
import { lookUpCoordinate } from '../../analysis/slice/findCoordinate';
import type { Diff as Judged } from '../../core/diffSchemas';
import { diffResult } from '../../core/results';
import { forClients } from '../../schema/note';
import { annotationLines, doubtAnnotations, type Annotation } from './annotations';
import type { SchemaSource } from './input';
import { describeLedger, ledgerAnnotations, ledgerLines, type Checked } from './ledgerText';
import { printable, type Format } from './output';

interface Diff extends Judged {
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
    return `${JSON.stringify(diffResult(diff), null, 2)}\n`;
  },

  github(diff) {
    const { changes, failing, checked, after } = diff;
    const annotations = changes
      .filter((change) => groupOf(change) !== 'safe')
      .flatMap((change): Annotation[] => {
        const group = groupOf(change);
        const level = failing.has(change) ? 'error' : group === 'deprecated' ? 'notice' : 'warning';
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
    return `${[...annotationLines([...doubtAnnotations(diff.doubts), ...annotations, ...(checked ? ledgerAnnotations(checked) : [])]), printable(summaryOf(diff))].join('\n')}\n`;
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
      doubts: diff.doubts,
      remark: checked && `${describeLedger(checked.report)}.`,
    });
  },
};

/** Where the new SDL declares a coordinate, or else what held it. A removed type has no line. */
function placeOf({ schema, pathOf }: SchemaSource, coordinate: string): Pick<Annotation, 'file' | 'line'> {
  const { type, member, argument } = lookUpCoordinate(schema, coordinate);
  const innerFirst = [argument, member, type];
  const file = pathOf?.(innerFirst.find((one) => one?.file)?.file);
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

/** Nothing where the count of breaking changes explains the verdict. */
function policyVerdict({ failing, doubts }: Diff): string | undefined {
  if (doubts.length > 0) return 'No verdict';
  const { total, breaking } = countChanges([...failing]);
  return total === breaking
    ? undefined
    : `Failed on ${breaking} breaking and ${plural(total - breaking, 'dangerous change')}`;
}

function summaryOf(diff: Diff): string {
  const { changes, checked } = diff;
  const summary =
    policyVerdict(diff) ??
    (changes.length === 0 ? 'No changes' : (describeAffected(changes) ?? describeCount(countChanges(changes))));
  return checked ? `${describeLedger(checked.report)}: ${summary}` : summary;
}
