import { elementsToHide } from '../analysis/publishing/elementsToHide';
import { ProblemError } from '../common/errors/problem';
import { forEachElement } from '../schema/coordinate';
import type { Schema } from '../schema/model';
import type { Reading } from '../schema/note';
import { publicPart, type Publishing } from './publicSchema';

/** What to hide of today's schema. A name may stand for something in an earlier version alone. */
export function hiddenToday(today: Schema, earlier: readonly Schema[], hide: readonly string[] = []): string[] {
  return hide.filter((name) => standsFor(today, name) || !earlier.some((one) => standsFor(one, name)));
}

/** The public part of an earlier version: without what `hide` names in it, and without all that today's schema keeps back. */
export function earlierPublicPart(
  earlier: Reading,
  today: { readonly whole: Schema; readonly published: Schema },
  { as, hide = [], show = [] }: Publishing,
): Schema {
  const [published, own] = [coordinatesIn(today.published), coordinatesIn(earlier.schema)];
  // A directive's name would hide all that it marks, and the server's directives go anyway.
  const kept = [...coordinatesIn(today.whole)].filter(
    (one) => !one.startsWith('@') && own.has(one) && !published.has(one),
  );
  const named = hide.filter((name) => standsFor(earlier.schema, name));
  const shown = show.filter((name) => own.has(name.replace(/^@?/, '@')));
  return publicPart(earlier, { as, show: shown, hide: [...named, ...kept], isEarlier: true }).schema;
}

function coordinatesIn(schema: Schema): Set<string> {
  const coordinates = new Set<string>();
  forEachElement(schema, (_, coordinate) => coordinates.add(coordinate));
  return coordinates;
}

function standsFor(schema: Schema, name: string): boolean {
  try {
    return elementsToHide(schema, [name]).size > 0;
  } catch (error) {
    if (error instanceof ProblemError) return false;
    throw error;
  }
}
