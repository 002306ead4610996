import { capitalize, formatNumber, listSome, plural } from '../../common/text/wording';
import type { Advice } from '../advice/advise';
import { reasonFor, remarksOn, type Change } from '../changes/rules';
import type { Topic } from '../topics/findTopics';
import { changesByTopic, countChanges, describeAffected, groupChanges } from './changeGroups';
import { code, doubtsInMarkdown, fitMarkdown, type MarkdownSection } from './markdown';

const LONGEST_VALUE = 100;

export interface ReportContext {
  /** The names of the two sides. */
  readonly labels: readonly [from: string, to: string];
  readonly topics: readonly Topic[];
  /** A sentence of our own, on how much of the user's operations was read. */
  readonly remark?: string;
  /** The verdict, where a policy and not the breaking changes decide it. */
  readonly verdict?: string;
  readonly advice?: readonly Advice[];
  /** The ids that would accept what fails, and the accepted ones that name nothing. */
  readonly toAccept?: readonly string[];
  readonly unmatched?: readonly string[];
  /** Why there is no verdict. */
  readonly doubts?: Parameters<typeof doubtsInMarkdown>[0];
}

/** A verdict in one line, and then the groups of the Changes view. The safe ones are folded by topic. */
export function changesMarkdown(
  changes: readonly Change[],
  {
    labels: [from, to],
    topics,
    remark,
    doubts = [],
    advice = [],
    toAccept = [],
    unmatched = [],
    ...given
  }: ReportContext,
): string {
  const groups = groupChanges(changes);
  const { breaking } = countChanges(changes);
  const verdict =
    (doubts.length > 0 ? 'No verdict' : given.verdict) ??
    describeAffected(changes) ??
    (breaking === 0 ? 'No breaking changes' : plural(breaking, 'breaking change'));
  const others = groups
    .filter(([group]) => group !== 'breaking')
    .map(([group, own]) => `${formatNumber(own.length)} ${group}`);
  const sections = groups.flatMap(([group, own]): MarkdownSection[] => {
    const heading = `## ${capitalize(group)} (${formatNumber(own.length)})`;
    if (group !== 'safe') return [{ heading, items: withReasons(own) }];
    return Array.from(changesByTopic(own, topics), ([topic, inTopic], index) => ({
      heading: index === 0 ? `${heading}\n\nAdditions, and other changes that no client notices.` : undefined,
      summary: topics.length > 0 ? topic : 'All',
      items: inTopic.map(listItem),
    }));
  });
  const safeStart = groups.filter(([group]) => group !== 'safe').length;
  sections.splice(
    safeStart,
    0,
    {
      heading: `## Advice (${formatNumber(advice.length)})`,
      items: advice.map(
        ({ coordinate, message, isAccepted }) =>
          `${code(coordinate)}: ${message.replace(/[\w.]*_[\w.]*/g, (name) => code(name))}.${isAccepted ? ' Accepted.' : ''}`,
      ),
    },
    {
      heading: `## To accept\n\nTo let these pass, add their lines to the file of ${code('--accept')}.`,
      items: toAccept.map((id) => code(id)),
    },
    { summary: 'Accepted lines that match no change', items: unmatched.map((id) => code(id)) },
  );
  return fitMarkdown(
    [
      changes.length + doubts.length === 0
        ? '**No changes.**'
        : `**${verdict}**${others.map((count) => `, ${count}`).join('')}.`,
      ...doubtsInMarkdown(doubts),
      [`From ${code(from)} to ${code(to)}.`, remark].filter(Boolean).join(' '),
    ],
    sections,
  );
}

/** Each reason is given once, at its first change. */
function withReasons(changes: readonly Change[]): string[] {
  const explained = new Set<string>();
  return changes.map((change) => {
    const reason = explained.has(change.rule) ? '' : ` ${reasonFor(change)}`;
    explained.add(change.rule);
    const users = [false, true].map((isPossible) => {
      const own = (change.affected ?? []).filter((one) => one.isPossible === isPossible);
      const names = listSome(own.map(({ name, file, line }) => `${code(name)} (${code(`${file}:${line}`)})`));
      return names && `\n  - ${isPossible ? 'May affect' : 'Affects'} ${names}`;
    });
    const remarks = remarksOn(change, code)
      .map((remark) => ` ${remark}`)
      .join('');
    return `${listItem(change)}${remarks}${reason}${users.join('')}`;
  });
}

function listItem({ coordinate, what, from, to, rule }: Change): string {
  const values =
    rule === 'documented' ? [] : [from, to].flatMap((value) => (value === undefined ? [] : code(value, LONGEST_VALUE)));
  return `${code(coordinate || 'schema')}: ${what}${values.length > 0 ? ` (${values.join(' → ')})` : ''}.`;
}
