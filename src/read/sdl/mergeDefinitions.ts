import { addTo } from '../../common/data/addTo';
import { listSome, shorten } from '../../common/text/wording';
import { BUILT_IN_DIRECTIVES, directiveName } from '../../schema/builtIns';
import { argumentCoordinate, memberCoordinate } from '../../schema/coordinate';
import { KIND_NAMES } from '../../schema/kindNames';
import { byName, type Annotated, type Definition, type Element, type Member } from '../../schema/model';
import type { Note } from '../../schema/note';
import { formatPlaceInFile } from '../../schema/places';
import { unique } from '../repairs/draft';

type Placed = Annotated & Pick<Element, 'file' | 'line'>;
type Group<T> = readonly [T, ...T[]];

/**
 * Merges the definitions and extensions of each name, as the tools of modular projects do. Across
 * files, only a conflict gets a note. Within one file, so does a repetition, which GraphQL forbids.
 */
export function mergeDefinitions(all: readonly Definition[], notes: Note[]): Map<string, Definition> {
  // A definition decides the order and the kind, wherever its extensions stand.
  const defined = new Set(all.filter((one) => !one.isExtension).map(({ name }) => name));
  const isBase = (one: Definition): boolean => !one.isExtension || !defined.has(one.name);
  const groups = groupByName([...all.filter(isBase), ...all.filter((one) => !isBase(one))]);
  return byName(groups.map((group) => mergeGroup(group, notes)));
}

function mergeGroup(group: Group<Definition>, notes: Note[]): Definition {
  const [base] = group;
  const { name } = base;
  for (const other of group.filter(({ kind }) => kind !== base.kind)) {
    const held = listSome([...other.members.map((member) => member.name), ...other.unionMembers]);
    notes.push(
      conflict(name, 'kind', [base, KIND_NAMES[base.kind]], [other, KIND_NAMES[other.kind]], held && `, with ${held}`),
    );
  }
  const parts = group.filter(({ kind }) => kind === base.kind);
  noteRepeat(
    name,
    parts.filter((part) => !part.isExtension),
    notes,
  );
  const annotations = mergeAnnotations(parts, notes, name);
  const isPromoted = base.isExtension && base.kind !== 'directive' && annotations.description !== undefined;
  if (isPromoted) {
    const message = 'This extension has a description, which only a definition can carry, so it is read as one.';
    notes.push({ kind: 'syntax', coordinate: name, message });
  }
  const names = (key: 'interfaces' | 'unionMembers'): readonly string[] => {
    if (parts.some((part) => unique(part[key]).length < part[key].length))
      notes.push({ kind: 'duplicate', coordinate: name, message: 'It lists a type twice.' });
    return unique(parts.flatMap((part) => part[key]));
  };
  return {
    ...base,
    ...annotations,
    deprecation: parts.find((part) => part.deprecation)?.deprecation,
    members: mergeMembers(
      parts.map((part) => [part.file, part.members]),
      (member) => memberCoordinate(name, member),
      notes,
    ),
    interfaces: names('interfaces'),
    unionMembers: names('unionMembers'),
    locations: unique(parts.flatMap((part) => part.locations)),
    specifiedBy: parts.find((part) => part.specifiedBy)?.specifiedBy,
    isOneOf: parts.some((part) => part.isOneOf) || undefined,
    isRepeatable: parts.some((part) => part.isRepeatable) || undefined,
    isExtension: isPromoted ? undefined : base.isExtension,
  };
}

function mergeMembers(
  lists: readonly (readonly [file: string | undefined, members: readonly Member[]])[],
  coordinateOf: (name: string) => string,
  notes: Note[],
): readonly Member[] {
  const home = lists[0]?.[0];
  const all = lists.flatMap(([file, members]) =>
    file === home ? members : members.map((member) => ({ ...member, file })),
  );
  if (all.length === 0) return all;
  return groupByName(all).map((found) => {
    const [only] = found;
    if (found.length === 1 && only.args.length < 2) return only;
    const coordinate = coordinateOf(only.name);
    const [first, ...others] = found.map((member) => ({ ...member, file: member.file ?? home })) as [
      Member,
      ...Member[],
    ];
    for (const other of others.filter(({ type }) => type !== first.type))
      notes.push(conflict(coordinate, 'type', [first, first.type], [other, other.type]));
    const parts = [first, ...others.filter(({ type }) => type === first.type)];
    noteRepeat(coordinate, parts, notes);
    return {
      ...only,
      ...mergeAnnotations(parts, notes, coordinate),
      deprecation: parts.find((part) => part.deprecation)?.deprecation,
      defaultValue: firstValue(parts, (part) => part.defaultValue, 'default', notes, coordinate),
      args: mergeMembers(
        parts.map((part) => [part.file, part.args]),
        (name) => argumentCoordinate(coordinate, name),
        notes,
      ),
    };
  });
}

/** The first description is used. Directives add up, except those that a repeated definition merely repeats. */
export function mergeAnnotations(
  parts: readonly (Placed & { readonly isExtension?: boolean })[],
  notes: Note[],
  coordinate?: string,
): Annotated {
  const directives: string[] = [];
  const seen = new Set<string>();
  const builtIns = new Map<string, readonly [Placed, string]>();
  for (const part of parts) {
    for (const applied of part.directives ?? []) {
      if (!part.isExtension && seen.has(applied)) continue;
      const name = directiveName(applied);
      const earlier = builtIns.get(name);
      if (earlier !== undefined && earlier[0] !== part)
        notes.push(conflict(coordinate, 'directive', earlier, [part, applied]));
      else directives.push(applied);
      if (earlier === undefined && BUILT_IN_DIRECTIVES.has(name)) builtIns.set(name, [part, applied]);
    }
    for (const applied of part.directives ?? []) seen.add(applied);
  }
  const description = firstValue(parts, (part) => part.description, 'description', notes, coordinate);
  return { description, directives: directives.length === 0 ? undefined : directives };
}

/** The first value that a part gives. Each part that gives another gets a note. */
export function firstValue<T extends Placed>(
  parts: readonly T[],
  valueOf: (part: T) => string | undefined,
  what: string,
  notes: Note[],
  coordinate?: string,
): string | undefined {
  const [first, ...others] = parts.filter((part) => valueOf(part) !== undefined);
  if (first === undefined) return undefined;
  for (const other of others.filter((part) => valueOf(part) !== valueOf(first)))
    notes.push(conflict(coordinate, what, [first, valueOf(first)], [other, valueOf(other)]));
  return valueOf(first);
}

export function noteRepeat(
  coordinate: string | undefined,
  parts: readonly Placed[],
  notes: Note[],
  what: string = 'It',
): void {
  const files = new Set<string | undefined>();
  const repeat = parts.find(({ file }) => files.size === files.add(file).size);
  if (repeat === undefined) return;
  notes.push({
    kind: 'duplicate',
    coordinate,
    message: `${what} is defined more than once in one file. The definitions were merged.`,
    place: placeOf(repeat),
  });
}

type Stated = readonly [where: Placed, value: string | undefined];

function conflict(
  coordinate: string | undefined,
  what: string,
  [first, used]: Stated,
  [other, dropped]: Stated,
  more: string = '',
): Note {
  const quote = (value = ''): string => `“${shorten(value, 200)}”`;
  const message = `Its ${what} is ${quote(used)} in ${placeOf(first)}. Left out: ${quote(dropped)} from ${placeOf(other)}${more}.`;
  const isAnnotation = what === 'description' || what === 'directive';
  return { kind: isAnnotation ? 'duplicate' : 'incomplete', coordinate, message, place: placeOf(other) };
}

function placeOf({ file = '', line }: Placed): string {
  return formatPlaceInFile(file, line);
}

function groupByName<T extends Element>(elements: readonly T[]): Group<T>[] {
  const groups = new Map<string, T[]>();
  for (const element of elements) addTo(groups, element.name, element);
  return [...groups.values()] as unknown as Group<T>[];
}
