import { addTo } from '../../common/data/addTo';
import { wordsOf } from '../../common/text/words';
import type { Topic } from '../topics/findTopics';
import { OTHER_TOPIC } from '../topics/otherTopic';
import { plural } from '../../common/text/wording';
import type { ChangeCount } from '../changes/describeCount';
import { severityOf, type Change } from '../changes/rules';

/** In the order in which a reviewer reads them. A deprecation is safe today, but asks for work. */
export const CHANGE_GROUPS = ['breaking', 'deprecated', 'dangerous', 'safe'] as const;
export type ChangeGroup = (typeof CHANGE_GROUPS)[number];

export function groupOf(change: Change): ChangeGroup {
  return change.rule === 'deprecated' ? 'deprecated' : severityOf(change);
}

/** The groups that have changes. In each, those that affect an operation come first. */
export function groupChanges(changes: readonly Change[]): [ChangeGroup, Change[]][] {
  const isHarmless = ({ affected }: Change): number => Number(!affected?.length);
  return CHANGE_GROUPS.map((group): [ChangeGroup, Change[]] => [
    group,
    changes.filter((change) => groupOf(change) === group).toSorted((a, b) => isHarmless(a) - isHarmless(b)),
  ]).filter(([, own]) => own.length > 0);
}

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

/** A type in no topic goes with the type or operation that its name starts with, as `CloseIssueInput` does. */
export function changesByTopic(changes: readonly Change[], topics: readonly Topic[]): Map<string, Change[]> {
  const owners = new Map<string, string>();
  for (const { name, types, operations } of topics) {
    for (const one of [...operations.map((operation) => operation.name), ...types])
      owners.set(wordsOf(one).join(' '), name);
    for (const { coordinate } of operations) owners.set(coordinate, name);
  }
  const groups = new Map<string, Change[]>([...topics.map(({ name }) => name), OTHER_TOPIC].map((name) => [name, []]));
  for (const change of changes) {
    const words = wordsOf(change.coordinate.replace(/[.(].*/s, ''));
    const keys = [
      change.coordinate.replace(/\(.*/s, ''),
      ...words.map((_, index) => words.slice(0, words.length - index).join(' ')),
    ];
    addTo(groups, keys.map((key) => owners.get(key)).find(Boolean) ?? OTHER_TOPIC, change);
  }
  return new Map([...groups].filter(([, own]) => own.length > 0));
}
