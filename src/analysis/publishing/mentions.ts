import { isBuiltIn } from '../../schema/builtIns';
import { forEachElement, forEachMember } from '../../schema/coordinate';
import type { Element, Schema } from '../../schema/model';
import type { Note } from '../../schema/note';
import type { Removal } from '../../schema/removal/Removal';
import type { Cause } from './selectPrivate';

/** A name with a capital inside it, a digit or an underscore is no word of prose. */
const SPELT_AS_CODE = /[a-z][A-Z]|[A-Z]{2}[a-z]{2}|[A-Za-z]\d|\w_\w/;
/** A name or a coordinate, with what stands before it. */
const WORD = /(`|\b(?:use|see) (?:the )?|[\w,] )?\b([_A-Za-z]\w*(?:\.[_A-Za-z]\w*)?)/gi;

/** A note for each published text that speaks of what is not published. An ordinary word that is also a hidden name is none. */
export function mentionNotes(whole: Schema, rest: Schema, removal: Removal<Cause>): Note[] {
  const goneCoordinates = new Set<string>();
  forEachPrivate(whole, removal, (_, coordinate) => goneCoordinates.add(coordinate));
  if (goneCoordinates.size === 0) return [];
  const goneNames = namesGone(whole, removal);

  function mentionIn({ description, deprecation }: Partial<Element>, owner: string): string | undefined {
    for (const [, before = '', name = ''] of `${description ?? ''}\n${deprecation ?? ''}`.matchAll(WORD)) {
      const isQuoted = /^(?:`|use |see )/i.test(before);
      const isCode = SPELT_AS_CODE.test(name);
      // In the middle of a sentence, a capital marks a type.
      const isType =
        goneCoordinates.has(name) &&
        (name.includes('.') || isQuoted || isCode || (before !== '' && /^[A-Z]/.test(name)));
      const isSibling = (isQuoted || isCode) && goneCoordinates.has(`${owner}.${name}`);
      if (isType || isSibling || (goneNames.has(name) && (isCode || before === '`'))) return name;
    }
    return undefined;
  }

  const notes: Note[] = [];
  function check(element: Partial<Element>, coordinate: string, owner: string): void {
    const name = mentionIn(element, owner);
    if (name !== undefined)
      notes.push({ kind: 'removed', coordinate, message: `Its text names ${name}, which is not published` });
  }
  check(rest, 'schema', '');
  for (const type of rest.definitions.values()) {
    if (isBuiltIn(type)) continue;
    check(type, type.name, type.name);
    forEachMember(type, (member, coordinate) => check(member, coordinate, type.name));
  }
  return notes;
}

/** The names of members that have gone, and that nothing published has. */
export function namesGone(whole: Schema, removal: Removal<Cause>): Set<string> {
  const gone = new Set<Element>();
  forEachPrivate(whole, removal, (element) => gone.add(element));
  const names = new Set([...gone].filter((one) => !('kind' in one)).map(({ name }) => name));
  forEachElement(whole, (element) => gone.has(element) || names.delete(element.name));
  return names;
}

function forEachPrivate(
  whole: Schema,
  removal: Removal<Cause>,
  visit: (element: Element, coordinate: string) => void,
): void {
  const isPrivate = (element: Element | undefined): boolean =>
    removal.has(element) && removal.causes.get(element as Element) !== 'plumbing';
  for (const type of whole.definitions.values()) {
    if (isPrivate(type)) visit(type, type.name);
    forEachMember(
      type,
      (member, coordinate, field) => [type, field, member].some(isPrivate) && visit(member, coordinate),
    );
  }
}
