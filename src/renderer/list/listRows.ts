import type { Topic } from '../../analysis/topics/findTopics';
import { capitalize } from '../../common/text/wording';
import { memberCoordinate } from '../../schema/coordinate';
import { KIND_NAMES } from '../../schema/kindNames';
import { KINDS, OPERATIONS, type Kind } from '../../schema/model';
import type { TypeIndex, TypeIndexEntry } from '../../schema/TypeIndex';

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
  const titleOf = groupTitles(topics);
  const groups = new Map<string, LinkRow[]>(
    [...topics.map(({ name }) => name), ...KINDS.map((kind) => kindTitle(kind, topics)), HELPERS].map((title) => [
      title,
      [],
    ]),
  );
  for (const entry of shown) groups.get(titleOf(entry))?.push(entry);
  return group('Roots', roots).concat(...Array.from(groups, ([title, members]) => group(title, members)));
}

/** Gives the function that tells the title of a type's group. */
export function groupTitles(topics: readonly Topic[]): (entry: TypeIndexEntry) => string {
  const owners = topicOwners(topics);
  const titles = new Map(KINDS.map((kind) => [kind, kindTitle(kind, topics)]));
  return ({ name, kind, isHelper }) => owners.get(name) ?? (isHelper ? HELPERS : (titles.get(kind) ?? ''));
}

const knownOwners = new WeakMap<readonly Topic[], ReadonlyMap<string, string>>();

/** For each type, the name of its topic. What fits no topic is listed by its kind. */
function topicOwners(topics: readonly Topic[]): ReadonlyMap<string, string> {
  const known = knownOwners.get(topics);
  if (known !== undefined) return known;
  const owners = new Map<string, string>();
  for (const { name, types } of topics) if (name !== 'Other') for (const type of types) owners.set(type, name);
  knownOwners.set(topics, owners);
  return owners;
}

function kindTitle(kind: Kind, topics: readonly Topic[]): string {
  const isRest = topics.length > 0 && ['object', 'interface', 'union'].includes(kind);
  return capitalize(`${isRest ? 'other ' : ''}${KIND_NAMES[kind]}s`);
}
