import type { Definition, Element, Member, SchemaHead } from '../../schema/model';
import type { Note } from '../../schema/note';

export type Mutable<T> = { -readonly [Key in keyof T]: T[Key] };

/** A schema as a source states it: defaults are still raw text, and nothing is checked. */
export interface Draft {
  readonly head: SchemaHead;
  readonly definitions: Map<string, Definition>;
  readonly notes: Note[];
  /** Definitions that were skipped for a syntax error, whose absence needs no second note. */
  readonly brokenNames?: ReadonlySet<string>;
}

/** Of two elements with one name the first is used, with a note if they differ. */
export function firstOfEach<T extends Element>(
  elements: readonly T[],
  coordinateOf: (name: string) => string,
  notes: Note[],
): Map<string, T> {
  const first = new Map<string, T>();
  for (const element of elements) {
    const earlier = first.get(element.name);
    if (earlier === undefined) first.set(element.name, element);
    else if (JSON.stringify(earlier) !== JSON.stringify(element)) {
      const message = 'It is defined twice, and the two differ. The first is used.';
      const kind = contractOf(earlier) === contractOf(element) ? 'duplicate' : 'incomplete';
      notes.push({ kind, coordinate: coordinateOf(element.name), message });
    }
  }
  return first;
}

/** All of an element that decides which operations are valid. */
function contractOf(element: Element): string {
  return JSON.stringify(element, (key, value: unknown) =>
    /^(?:description|deprecation|directives)$/.test(key) ? undefined : value,
  );
}

/** Up to this many, comparing each pair costs less than a map. */
const FEW = 12;

export function uniqueMembers(
  members: readonly Member[],
  coordinateOf: (name: string) => string,
  notes: Note[],
): readonly Member[] {
  if (members.length <= FEW && members.every(isFirstOfItsName)) return members;
  const first = firstOfEach(members, coordinateOf, notes);
  return first.size === members.length ? members : [...first.values()];
}

function isFirstOfItsName({ name }: Member, index: number, members: readonly Member[]): boolean {
  return members.findIndex((other) => other.name === name) === index;
}

export function unique(names: readonly string[]): readonly string[] {
  return names.length < 2 ? names : [...new Set(names)];
}
