import type { Topic } from '../../analysis/topics/findTopics';
import { groupByAction } from '../../analysis/topics/groupByAction';
import { OTHER_TOPIC } from '../../analysis/topics/otherTopic';
import { capitalize } from '../../common/text/wording';
import { memberCoordinate } from '../../schema/coordinate';
import { KIND_NAMES } from '../../schema/kindNames';
import { KINDS, OPERATIONS, type Kind, rootOperation } from '../../schema/model';
import type { TypeIndex } from '../../schema/TypeIndex';

const HELPERS = 'Helper types';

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
  /** For an operation that is listed under its topic. */
  readonly topic?: string;
  /** For a root, whether its fields are shown. */
  readonly showsFields?: boolean;
}

export type Row = GroupRow | LinkRow;

export type Groups = ReadonlyMap<string, readonly LinkRow[]>;

export interface ListOptions {
  readonly filter: string;

  readonly hidesDeprecated: boolean;
  readonly hidesHelpers: boolean;
  /** Helper types get a group of their own. Otherwise each is listed under its kind. */
  readonly groupsHelpers?: boolean;
  /** The types and root fields of the chosen subgraph. */
  readonly included?: ReadonlySet<string>;
  /** With any, the groups are topics. They start closed. */
  readonly topics?: readonly Topic[];
}

/** The rows of each group, by its title: topics, with their operations before their types, then each kind, and helper types last. */
export function groupTypes(
  typeIndex: TypeIndex,
  { filter, hidesDeprecated, hidesHelpers, groupsHelpers, included, topics = [] }: ListOptions,
): Groups {
  const matches = matcherOf(filter);
  const owners = new Map<string, string>();
  // What fits no topic is listed by its kind.
  for (const { name, types } of topics) if (name !== OTHER_TOPIC) for (const type of types) owners.set(type, name);
  const titles = new Map(KINDS.map((kind) => [kind, kindTitle(kind, topics)]));
  const groups = new Map<string, LinkRow[]>(
    [...topics.map(({ name }) => name), ...titles.values(), HELPERS].map((title) => [title, []]),
  );
  for (const { name: title, operations } of topics) {
    const shown = operations.filter(
      ({ coordinate, isDeprecated }) => !(isDeprecated && hidesDeprecated) && included?.has(coordinate) !== false,
    );
    const sorted = groupByAction(shown).flatMap(([, own]) => own);
    groups.get(title)?.push(...sorted.map(({ coordinate, name }) => ({ name: coordinate, field: name, topic: title })));
  }
  for (const entry of typeIndex.entries) {
    const { name, kind, isDeprecated, isHelper } = entry;
    if ((isDeprecated && hidesDeprecated) || (isHelper && hidesHelpers) || included?.has(name) === false) continue;
    if (rootOperation(typeIndex.head.roots, name) || !matches(name)) continue;
    groups.get(owners.get(name) ?? (isHelper && groupsHelpers ? HELPERS : (titles.get(kind) ?? '')))?.push(entry);
  }
  return groups;
}

/**
 * The type list as one flat run of rows, with the roots first. `toggled` has the titles of the groups that were
 * opened or closed, each with a colon, and the names of the roots that were opened.
 */
export function listRows(
  typeIndex: TypeIndex,
  groups: Groups,
  toggled: readonly string[],
  { filter, hidesDeprecated, included, topics = [] }: ListOptions,
): Row[] {
  const matches = matcherOf(filter);
  const isFiltered = wordsIn(filter).length > 0;
  const group = (title: string, members: readonly LinkRow[]): Row[] => {
    const isToggled = toggled.includes(`${title}:`);
    const isOpen = isFiltered || (topics.length === 0 || title === 'Roots' ? !isToggled : isToggled);
    const count = members.filter(({ field, topic }) => field === undefined || topic !== undefined).length;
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

  return group('Roots', roots).concat(...Array.from(groups, ([title, members]) => group(title, members)));
}

function wordsIn(filter: string): string[] {
  return filter
    .toLowerCase()
    .split(/\s+/)
    .filter((word) => word !== '' && word !== '-');
}

function matcherOf(filter: string): (name: string) => boolean {
  const words = wordsIn(filter);
  return (name) =>
    words.every((word) =>
      word.startsWith('-') ? !name.toLowerCase().includes(word.slice(1)) : name.toLowerCase().includes(word),
    );
}

function kindTitle(kind: Kind, topics: readonly Topic[]): string {
  const isRest = topics.length > 0 && ['object', 'interface', 'union'].includes(kind);
  return capitalize(`${isRest ? 'other ' : ''}${KIND_NAMES[kind]}s`);
}
