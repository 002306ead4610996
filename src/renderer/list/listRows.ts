import { addTo } from '../../common/data/addTo';
import type { Topic } from '../../analysis/topics/findTopics';
import { capitalize } from '../../common/text/wording';
import { memberCoordinate } from '../../schema/coordinate';
import { KIND_NAMES } from '../../schema/kindNames';
import { KINDS, OPERATIONS, type Kind } from '../../schema/model';
import type { TypeIndex } from '../../schema/TypeIndex';

export interface GroupRow {
  readonly title: string;
  readonly count: number;
  readonly isOpen: boolean;
}

export interface LinkRow {
  /** A type's name, or a root field's coordinate. */
  readonly name: string;
  readonly kind?: Kind;
  /** For a root field, its name alone. */
  readonly field?: string;
  /** For a root, whether its fields are shown. */
  readonly showsFields?: boolean;
}

export type Row = GroupRow | LinkRow;

export interface ListOptions {
  readonly filter: string;
  /** The titles of groups that were opened or closed, each with a colon, and the names of roots that were opened. */
  readonly toggled: readonly string[];
  readonly hidesDeprecated: boolean;
  readonly hidesHelpers: boolean;
  /** The types and root fields of the chosen subgraph. */
  readonly included?: ReadonlySet<string>;
  /** With any, the groups are topics. They start closed. */
  readonly topics?: readonly Topic[];
}

/** The type list as one flat run of rows: roots first, then each kind from A to Z, and helper types last. */
export function listRows(
  typeIndex: TypeIndex,
  { filter, toggled, hidesDeprecated, hidesHelpers, included, topics = [] }: ListOptions,
): Row[] {
  const words = filter
    .toLowerCase()
    .split(/\s+/)
    .filter((word) => word !== '' && word !== '-');
  const matches = (name: string): boolean =>
    words.every((word) =>
      word.startsWith('-') ? !name.toLowerCase().includes(word.slice(1)) : name.toLowerCase().includes(word),
    );
  const group = (title: string, members: readonly LinkRow[]): Row[] => {
    const isToggled = toggled.includes(`${title}:`);
    const isOpen = words.length > 0 || (topics.length === 0 || title === 'Roots' ? !isToggled : isToggled);
    const count = members.filter(({ field }) => field === undefined).length;
    return count === 0 ? [] : [{ title, count, isOpen }, ...(isOpen ? members : [])];
  };

  const rootNames = new Set(OPERATIONS.flatMap((operation) => typeIndex.head.roots[operation] ?? []));
  const roots = [...rootNames].flatMap((name): LinkRow[] => {
    const showsFields = toggled.includes(name);
    const fields = (showsFields ? (typeIndex.definition(name)?.members ?? []) : [])
      .filter((member) => matches(member.name) && !(hidesDeprecated && member.deprecation !== undefined))
      .map((member) => ({ name: memberCoordinate(name, member.name), field: member.name }))
      .filter((row) => included?.has(row.name) ?? true);
    const kind = typeIndex.kindOf(name);
    return kind !== undefined && included?.has(name) !== false && (matches(name) || fields.length > 0)
      ? [{ name, kind, showsFields }, ...fields]
      : [];
  });
  const shown = typeIndex.entries.filter(
    ({ name, isDeprecated, isHelper }) =>
      !(isDeprecated && hidesDeprecated) &&
      !(isHelper && hidesHelpers) &&
      !rootNames.has(name) &&
      included?.has(name) !== false &&
      matches(name),
  );
  // What fits no topic is listed by its kind.
  const owners = new Map(
    topics
      .filter(({ name }) => name !== 'Other')
      .flatMap(({ name, types }) => types.map((type) => [type, name] as const)),
  );
  const byTopic = new Map<string | undefined, LinkRow[]>();
  for (const entry of shown) if (owners.has(entry.name)) addTo(byTopic, owners.get(entry.name), entry);
  const kinds = KINDS.map((kind) =>
    group(
      topics.length > 0 && ['object', 'interface', 'union'].includes(kind)
        ? `Other ${KIND_NAMES[kind]}s`
        : `${capitalize(KIND_NAMES[kind])}s`,
      shown.filter((entry) => entry.kind === kind && !entry.isHelper && !owners.has(entry.name)),
    ),
  );
  return group('Roots', roots).concat(
    ...topics.map(({ name }) => group(name, byTopic.get(name) ?? [])),
    ...kinds,
    group(
      'Helper types',
      shown.filter(({ isHelper }) => isHelper),
    ),
  );
}

/** The key in `toggled` of the closed group that holds a type. */
export function closedGroupOf(typeIndex: TypeIndex, options: ListOptions, type: string): string | undefined {
  const closed = listRows(typeIndex, options).flatMap((row) => ('title' in row && !row.isOpen ? `${row.title}:` : []));
  const all = listRows(typeIndex, { ...options, toggled: [...options.toggled, ...closed] });
  const index = all.findIndex((row) => 'name' in row && row.name === type);
  const group = all.slice(0, Math.max(index, 0)).findLast((row) => 'title' in row);
  return closed.find((key) => key === `${group?.title}:`);
}
