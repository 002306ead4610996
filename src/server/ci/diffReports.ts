import { describeCount } from '../../analysis/changes/describeCount';
import { reasonFor, remarksOn, severityOf, type Change } from '../../analysis/changes/rules';
import { countChanges, describeAffected, groupChanges, groupOf } from '../../analysis/reports/changeGroups';
import { changesMarkdown } from '../../analysis/reports/changesMarkdown';
import { withPlaces } from '../../analysis/usage/affectedOperations';
import { capitalize, listInWords, listSome, plural, shorten } from '../../common/text/wording';
import { lookUpCoordinate } from '../../analysis/slice/findCoordinate';
import type { Diff as Judged } from '../../core/diffSchemas';
import { diffResult } from '../../core/results';
import { forClients } from '../../schema/note';
import type { Place } from '../../schema/project';
import { annotationLines, doubtAnnotations, type Annotation } from './annotations';
import type { SchemaSource } from './input';
import { describeLedger, ledgerAnnotations, ledgerLines, type Checked } from './ledgerText';
import { printable, type Format } from './output';

interface Diff extends Judged {
  readonly checked?: Checked;
  readonly after: SchemaSource;
  readonly labels: readonly [string, string];
  readonly requireDeprecation?: boolean;
}

export const DIFF_REPORTS: Readonly<Record<Format, (diff: Diff) => string | Promise<string>>> = {
  text(diff) {
    logLedger(diff);
    const lines = groupChanges(diff.changes).flatMap(([group, own]) =>
      own.flatMap((change) => [
        `${(change.isAccepted ? 'accepted' : group).padEnd(10)} ${describeChange(change)}`,
        ...remarksOn({ ...change, isAccepted: false }, oneLine).map((remark) => `    ${remark}`),
        ...(change.affected ?? []).map(
          ({ name, file, line, isPossible }) =>
            `    ${isPossible ? 'may affect' : 'affects'} ${name} (${file}:${line})`,
        ),
      ]),
    );
    const advice = diff.advice.map(
      ({ coordinate, message, isAccepted }) =>
        `${(isAccepted ? 'accepted' : 'advice').padEnd(10)} ${coordinate}: ${message}`,
    );
    return printable(`${[...lines, ...advice, ...acceptanceLines(diff), summaryOf(diff)].join('\n')}\n`);
  },

  json(diff) {
    logLedger(diff);
    return `${JSON.stringify(diffResult(diff), null, 2)}\n`;
  },

  github(diff) {
    const { changes, advice, failing, checked, after } = diff;
    const annotations = annotationLines([
      ...doubtAnnotations(diff.doubts),
      ...changes.filter((change) => groupOf(change) !== 'safe').flatMap((change) => changeAnnotations(diff, change)),
      ...advice.map((one): Annotation => ({
        level: failing.has(one) ? 'error' : 'notice',
        title: 'Advice',
        message: `${one.coordinate}: ${one.message}.`,
        ...placeOf(after, one.coordinate),
      })),
      ...(checked ? ledgerAnnotations(checked) : []),
    ]);
    return `${[...annotations, ...[...acceptanceLines(diff), summaryOf(diff)].map(printable)].join('\n')}\n`;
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
      advice: diff.advice,
      toAccept: diff.toAccept,
      unmatched: diff.unmatched,
      labels,
      topics,
      verdict: policyVerdict(diff),
      doubts: diff.doubts,
      remark: checked && `${describeLedger(checked.report)}.`,
    });
  },
};

/** One in the SDL, and one at each line that names what changed. An operation without such a line gets one at its start. */
function changeAnnotations({ failing, after, checked, usage }: Diff, change: Change): Annotation[] {
  const group = groupOf(change);
  const level = failing.has(change) ? 'error' : group === 'deprecated' || change.isAccepted ? 'notice' : 'warning';
  const title = group === 'deprecated' ? 'Deprecated' : `${capitalize(group)} change`;
  const what = `${describeChange(change)}.`;
  const remarks = remarksOn(change, oneLine);
  const { affected = [], places = [] } = usage ? withPlaces(change, usage) : change;
  const certain = affected.filter(({ isPossible }) => !isPossible);
  const at = ({ file, line, column }: Place, effect: string): Annotation => ({
    level,
    title,
    message: [what, ...remarks, effect].join(' '),
    file: checked?.pathOf(file),
    line,
    column,
  });
  // The member that gave a removed type has its own annotations.
  const isPlaced = places.length > 0 || (change.isGone && !/[.(]/.test(change.coordinate));
  return [
    { level, title, message: [what, ...remarks, reasonFor(change)].join(' '), ...placeOf(after, change.coordinate) },
    ...places.map((place) => at(place, `In all, it affects ${listSome(certain.map(({ name }) => name))}.`)),
    ...affected
      .filter(({ isPossible }) => isPossible || !isPlaced)
      .map((user) => at(user, `It ${user.isPossible ? 'may affect' : 'affects'} ${user.name}.`)),
  ];
}

function acceptanceLines({ toAccept, unmatched }: Diff): string[] {
  return [
    ...unmatched.map((id) => `note: this accepted line matches no change: ${id}`),
    ...(toAccept.length > 0 ? ['To let these pass, add their lines to the file of --accept:', ...toAccept] : []),
  ];
}

function oneLine(text: string): string {
  return shorten(text.replace(/\s+/g, ' '), 200);
}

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
function policyVerdict({ failing, doubts, changes, advice, requireDeprecation }: Diff): string | undefined {
  if (doubts.length > 0) return 'No verdict';
  const failed = changes.filter((change) => failing.has(change));
  const { total, breaking } = countChanges(failed);
  const usual = changes.filter(
    (change) => severityOf(change) === 'breaking' && (change.affected?.length !== 0 || requireDeprecation),
  );
  if (
    !(requireDeprecation && usual.length > 0) &&
    failing.size === usual.length &&
    usual.every((change) => failing.has(change))
  )
    return undefined;
  const accepted = changes.filter(({ isAccepted }) => isAccepted).length;
  const remark = accepted > 0 ? `, with ${plural(accepted, 'accepted change')}` : '';
  if (failing.size === 0) return `Passed${remark}`;
  const advised = advice.filter((one) => failing.has(one)).length;
  const counts = [
    total === breaking
      ? plural(breaking, 'breaking change')
      : `${breaking} breaking and ${plural(total - breaking, 'dangerous change')}`,
    ...(advised > 0 ? [`${plural(advised, 'piece')} of advice`] : []),
  ];
  return `Failed on ${listInWords(total === 0 ? counts.slice(1) : counts)}${remark}`;
}

function summaryOf(diff: Diff): string {
  const { changes, checked } = diff;
  const summary =
    policyVerdict(diff) ??
    (changes.length === 0 ? 'No changes' : (describeAffected(changes) ?? describeCount(countChanges(changes))));
  return checked ? `${describeLedger(checked.report)}: ${summary}` : summary;
}
