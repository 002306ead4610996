import { capitalize } from '../../common/wording';
import { INTROSPECTION_TYPES } from '../../schema/builtIns';
import type { Catalog, CatalogEntry } from '../../schema/catalog';
import { KIND_NAMES } from '../../schema/kindNames';
import { KINDS, OPERATIONS } from '../../schema/model';

export interface GroupRow {
  readonly title: string;
  readonly count: number;
  readonly isOpen: boolean;
}

export type Row = GroupRow | CatalogEntry;

export interface ListOptions {
  readonly filter: string;
  readonly closedGroups: readonly string[];
  readonly hidesDeprecated: boolean;
  readonly hidesPlumbing: boolean;
}

/** The type list as one flat run of rows: roots first, then each kind from A to Z. */
export function listRows({ entries, pack }: Catalog, options: ListOptions): Row[] {
  const words = options.filter.toLowerCase().split(/\s+/).filter(Boolean);
  // Every schema has the same introspection types, so they show only when asked for.
  const wantsIntrospection = words[0]?.startsWith('_') === true;
  const shown = entries.filter(
    ({ name, isDeprecated, isRelayType }) =>
      !(isDeprecated && options.hidesDeprecated) &&
      !(isRelayType && options.hidesPlumbing) &&
      (wantsIntrospection || !INTROSPECTION_TYPES.has(name)) &&
      words.every((word) => name.toLowerCase().includes(word)),
  );
  const rootNames = new Set(OPERATIONS.flatMap((operation) => pack.head.roots[operation] ?? []));
  const group = (title: string, members: readonly CatalogEntry[]): Row[] => {
    const isOpen = words.length > 0 || !options.closedGroups.includes(title);
    return members.length === 0 ? [] : [{ title, count: members.length, isOpen }, ...(isOpen ? members : [])];
  };
  const roots = [...rootNames].flatMap((root) => shown.find(({ name }) => name === root) ?? []);
  const kinds = KINDS.map((kind) =>
    group(
      `${capitalize(KIND_NAMES[kind])}s`,
      shown.filter((entry) => entry.kind === kind && !rootNames.has(entry.name)),
    ),
  );
  return group('Roots', roots).concat(...kinds);
}
