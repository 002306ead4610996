import { elementsToHide } from '../analysis/publishing/elementsToHide';
import { selectPrivate } from '../analysis/publishing/selectPrivate';
import { ProblemError } from '../common/errors/problem';
import { forEachElement } from '../schema/coordinate';
import { byName, type Element, type Member, type Schema } from '../schema/model';
import type { Reading } from '../schema/note';
import { namedType, UNKNOWN_TYPE } from '../schema/typeRef';
import { publicPart, type Publishing } from './publicSchema';

/** What the public part of one version keeps back. */
export interface Withheld {
  readonly coordinates: readonly string[];
  /** The types that go only because no public field leads to them. */
  readonly unreached: readonly string[];
}

export function withheldBy(whole: Schema, published: Schema, hide: readonly string[] = []): Withheld {
  const shown = coordinatesIn(published);
  const { causes } = selectPrivate(whole, { hidden: namedIn(whole, hide), isEarlier: true });
  return {
    // A directive's name would hide all that it marks, and the server's directives go anyway.
    coordinates: [...coordinatesIn(whole)].filter((one) => !one.startsWith('@') && !shown.has(one)),
    unreached: [...causes].flatMap(([{ name }, cause]) => (cause === 'unreached' ? name : [])),
  };
}

/** What to hide of today's schema. A name may stand for something in an earlier version alone. */
export function hiddenToday(today: Schema, earlier: readonly Schema[], hide: readonly string[] = []): string[] {
  return hide.filter(
    (name) => namedIn(today, [name]).size > 0 || !earlier.some((one) => namedIn(one, [name]).size > 0),
  );
}

/** The public part of an earlier version: without what `hide` names in it, and without all that a later version keeps back. */
export function earlierPublicPart(
  earlier: Reading,
  later: readonly Withheld[],
  { as, hide = [], show = [] }: Publishing,
): Schema {
  const own = coordinatesIn(earlier.schema);
  const kept = later.flatMap(({ coordinates }) => coordinates.filter((one) => own.has(one)));
  const named = hide.filter((name) => namedIn(earlier.schema, [name]).size > 0);
  const schema = withUntypedFields(
    earlier.schema,
    new Set(later.flatMap(({ unreached }) => unreached)),
    namedIn(earlier.schema, named),
  );
  const shown = show.filter((name) => own.has(name.replace(/^@?/, '@')));
  return publicPart({ ...earlier, schema }, { as, show: shown, hide: [...named, ...kept], isEarlier: true }).schema;
}

/**
 * Takes the type off each field that gives an unreached type, and off each argument that takes one. Otherwise they would be
 * hidden with that type, and the changelog would not say that they were removed.
 */
function withUntypedFields(schema: Schema, unreached: ReadonlySet<string>, hidden: ReadonlySet<Element>): Schema {
  const untyped = (member: Member): Member => {
    const type = schema.definitions.get(namedType(member.type ?? ''));
    const isLost = type !== undefined && unreached.has(type.name) && !hidden.has(type);
    return {
      ...member,
      args: member.args.map(untyped),
      ...(isLost && { type: UNKNOWN_TYPE, defaultValue: undefined }),
    };
  };
  const definitions = Array.from(schema.definitions.values(), (one) => ({ ...one, members: one.members.map(untyped) }));
  return { ...schema, definitions: byName(definitions) };
}

function coordinatesIn(schema: Schema): Set<string> {
  const coordinates = new Set<string>();
  forEachElement(schema, (_, coordinate) => coordinates.add(coordinate));
  return coordinates;
}

/** Like `elementsToHide`, and passes over a name that stands for nothing in this version. */
function namedIn(schema: Schema, names: readonly string[]): Set<Element> {
  return new Set(
    names.flatMap((name) => {
      try {
        return [...elementsToHide(schema, [name])];
      } catch (error) {
        if (error instanceof ProblemError) return [];
        throw error;
      }
    }),
  );
}
