import { capitalize, listSome, plural } from '../../common/text/wording';
import { describeCount, type ChangeCount } from './describeCount';
import { reasonFor, SEVERITIES, severityOf, type Change } from './rules';

export function countChanges(changes: readonly Change[]): ChangeCount {
  return { total: changes.length, breaking: changes.filter((change) => severityOf(change) === 'breaking').length };
}

/** "41 breaking changes, 1 operation affected". Nothing where no operations were given. */
export function describeAffected(changes: readonly Change[]): string | undefined {
  if (changes[0]?.affected === undefined) return undefined;
  const breaking = changes.filter((change) => severityOf(change) === 'breaking');
  const count = new Set(breaking.flatMap(({ affected = [] }) => affected.map(({ index }) => index))).size;
  return `${plural(breaking.length, 'breaking change')}, ${plural(count, 'operation')} affected`;
}

/** The changes as Markdown. All text of the schema, and the labels, go into code spans and stay text. */
export function markdownReport(changes: readonly Change[], fromLabel: string, toLabel: string): string {
  const sections = SEVERITIES.flatMap((severity) => {
    const lines = changes.filter((change) => severityOf(change) === severity).map(listItem);
    return lines.length === 0 ? [] : [`## ${capitalize(severity)} (${lines.length})\n\n${lines.join('\n')}`];
  });
  const summary = `From ${code(fromLabel)} to ${code(toLabel)}: ${describeCount(countChanges(changes))}.`;
  return `${['# Schema changes', summary, ...sections].join('\n\n')}\n`;
}

function listItem(change: Change): string {
  const affected = listSome((change.affected ?? []).map(({ name }) => code(name)));
  const values = [change.from, change.to].flatMap((value) => (value === undefined ? [] : code(value))).join(' → ');
  return `- ${code(change.coordinate || 'schema')}: ${change.what}${values && ` (${values})`}. ${reasonFor(change)}${affected && ` Affects ${affected}.`}`;
}

function code(text: string): string {
  const line = text.replace(/\s+/g, ' ');
  const longestRun = (line.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
  const fence = '`'.repeat(longestRun + 1);
  return longestRun === 0 ? `${fence}${line}${fence}` : `${fence} ${line} ${fence}`;
}
