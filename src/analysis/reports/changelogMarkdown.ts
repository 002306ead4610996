import type { Schema } from '../../schema/model';
import { UNKNOWN_TYPE } from '../../schema/typeRef';
import { compareSchemas } from '../changes/compareSchemas';
import { severityOf, type Change, type Rule } from '../changes/rules';
import { elementAt } from '../slice/findCoordinate';
import type { Topic } from '../topics/findTopics';
import { changesByTopic } from './changeGroups';
import { code, escapeMarkdown, prose } from './markdown';

export interface Version {
  readonly name: string;
  readonly schema: Schema;
}

const HEADINGS = ['Breaking changes', 'Deprecations', 'Additions', 'Other changes'] as const;
const ADDITIONS: readonly Rule[] = [
  'added',
  'enumValueAdded',
  'inputValueAdded',
  'optionalInputAdded',
  'possibleTypeAdded',
];
/** These change no call, and would quote an earlier version's descriptions and directives. */
const UNLISTED: readonly Rule[] = [
  'documented',
  'annotated',
  'makeUp',
  'keyChanged',
  'authChanged',
  'madeExternal',
  'inaccessibleRemoved',
];
const LONGEST_VALUE = 100;

/** What each version changed for clients, the newest first. What today's schema still has is a link to its coordinate. */
export function changelogMarkdown(today: Schema, earlier: readonly Version[], topics: readonly Topic[]): string {
  function item({ coordinate, what, from, to, rule }: Change): string {
    const element = elementAt(today, coordinate);
    const name =
      element && /^[\w@.(:)]+$/.test(coordinate)
        ? `[${code(coordinate)}](${coordinate})`
        : code(coordinate || 'schema');
    if (rule === 'deprecated') return `- ${name}${element?.deprecation ? `: ${prose(element.deprecation)}` : ''}`;
    const values = [from, to].flatMap((value) =>
      value === undefined || value === UNKNOWN_TYPE ? [] : code(value, LONGEST_VALUE),
    );
    return `- ${name}: ${what.charAt(0).toLowerCase()}${what.slice(1)}${values.length > 0 ? ` (${values.join(' → ')})` : ''}`;
  }
  const list = (changes: readonly Change[]): string => changes.map(item).join('\n');

  const blocks = earlier.flatMap(({ name, schema }, index) => {
    const next = earlier[index - 1];
    const changes = compareSchemas(schema, next?.schema ?? today).filter(({ rule }) => !UNLISTED.includes(rule));
    const sections = HEADINGS.flatMap((heading) => {
      const own = changes.filter((change) => headingOf(change) === heading);
      if (own.length === 0) return [];
      if (heading !== 'Additions' || topics.length === 0) return [`### ${heading}`, list(own)];
      const byTopic = [...changesByTopic(own, topics)];
      return [
        `### ${heading}`,
        ...byTopic.flatMap(([topic, inTopic]) => [`#### ${escapeMarkdown(topic)}`, list(inTopic)]),
      ];
    });
    return [
      `## ${escapeMarkdown(next ? `From ${name} to ${next.name}` : `Since ${name}`)}`,
      ...(sections.length > 0 ? sections : ['Nothing changed for clients.']),
    ];
  });
  return `# Changelog\n\n${blocks.join('\n\n')}\n`;
}

function headingOf(change: Change): (typeof HEADINGS)[number] {
  if (severityOf(change) === 'breaking') return 'Breaking changes';
  if (change.rule === 'deprecated') return 'Deprecations';
  return ADDITIONS.includes(change.rule) ? 'Additions' : 'Other changes';
}
