import type { Definition, Element, Member, Schema } from './model';

/** The parts of `Book`, `Book.title`, `Query.book(id:)`, `@label` or `@label(text:)`. */
export interface Coordinate {
  readonly definition: string;
  /** A directive's argument counts as its member. */
  readonly member?: string;
  readonly argument?: string;
}

export function memberCoordinate(definition: string, member: string): string {
  return definition.startsWith('@') ? argumentCoordinate(definition, member) : `${definition}.${member}`;
}

export function argumentCoordinate(owner: string, argument: string): string {
  return `${owner}(${argument}:)`;
}

/** `isDefined` settles where an illegal name, such as `Acme.Order`, ends. */
export function parseCoordinate(text: string, isDefined: (name: string) => boolean): Coordinate {
  if (isDefined(text)) return { definition: text };
  const open = text.endsWith(':)') ? text.lastIndexOf('(') : -1;
  const owner = open < 0 ? text : text.slice(0, open);
  const argument = open < 0 ? undefined : text.slice(open + 1, -2);
  if (owner.startsWith('@')) return { definition: owner, member: argument };
  const dots = Array.from(owner.matchAll(/\./g), (match) => match.index);
  const dot = dots.findLast((index) => isDefined(owner.slice(0, index))) ?? dots[0];
  if (dot === undefined) return { definition: owner };
  return { definition: owner.slice(0, dot), member: owner.slice(dot + 1), argument };
}

/** Visits each member of a definition, and after a field its arguments. */
export function forEachMember(
  definition: Definition,
  visit: (member: Member, coordinate: string, field?: Member) => void,
): void {
  for (const member of definition.members) {
    const coordinate = memberCoordinate(definition.name, member.name);
    visit(member, coordinate);
    for (const argument of member.args) visit(argument, argumentCoordinate(coordinate, argument.name), member);
  }
}

/** Visits each definition, and after it its members. */
export function forEachElement({ definitions }: Schema, visit: (element: Element, coordinate: string) => void): void {
  for (const definition of definitions.values()) {
    visit(definition, definition.name);
    forEachMember(definition, visit);
  }
}

/** The coordinates in a list such as `Query.book, Mutation.lend`. */
export function sliceCoordinates(slice: string = ''): string[] {
  return slice
    .split(',')
    .map((coordinate) => coordinate.trim())
    .filter(Boolean);
}

/** The depth of a slice for a task. Two steps give an operation its result, and its filters their comparators. */
export const TASK_DEPTH = 2;
