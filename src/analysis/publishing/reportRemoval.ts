import { listInWords, plural } from '../../common/text/wording';
import { directiveName, isBuiltInName } from '../../schema/builtIns';
import { forEachElement, forEachMember } from '../../schema/coordinate';
import { rootOperation, type Element, type Member, type Schema } from '../../schema/model';
import { SERVER_DIRECTIVE, type Note } from '../../schema/note';
import { standardName } from '../../schema/removal/apiOf';
import type { Consequence, Removal } from '../../schema/removal/Removal';
import { mentionNotes } from './mentions';
import type { Cause } from './selectPrivate';

const CAUSES: Readonly<Record<Exclude<Cause | Consequence, 'plumbing'>, string>> = {
  serverDirective: SERVER_DIRECTIVE,
  directiveType: 'Left out, since only such directives take it',
  inaccessible: 'Left out, as inaccessible',
  asked: 'Hidden, as asked',
  implements: 'Hidden with the field of an interface',
  lists: 'Hidden with the type that it lists',
  lacksItsType: 'Left out with its type',
  lacksRequiredInput: 'Left out with an input that it requires',
  isEmptied: 'Left out, since nothing was left of it',
  unreached: 'Left out, since only what is hidden led to it',
};

/** A note for each way in which `rest` differs from `whole`. A member that went with its owner has none, nor has federation's plumbing. */
export function reportRemoval(
  whole: Schema,
  rest: Schema,
  removal: Removal<Cause>,
  isShown: (directive: string) => boolean,
): Note[] {
  const notes: Note[] = [];
  const note = (coordinate: string, message: string): number => notes.push({ kind: 'removed', coordinate, message });
  const kept = new Map<string, Member>();
  forEachElement(rest, (element, coordinate) => kept.set(coordinate, element as Member));
  const counts = { operation: 0, type: 0, field: 0, argument: 0, 'enum value': 0 };
  function report(element: Element, coordinate: string, kind: keyof typeof counts | undefined): void {
    const cause = removal.causes.get(element);
    if (cause === undefined || cause === 'plumbing') return;
    note(coordinate, CAUSES[cause]);
    if (kind !== undefined) counts[kind] += 1;
  }

  for (const type of whole.definitions.values()) {
    const { name, kind } = type;
    const isRoot = rootOperation(whole.roots, name) !== undefined;
    report(type, name, kind === 'directive' || isRoot ? undefined : 'type');
    if (removal.has(type)) {
      if (isRoot) counts.operation += type.members.filter((field) => removal.causes.get(field) !== 'plumbing').length;
      continue;
    }
    forEachMember(type, (member, coordinate, field) => {
      if (removal.has(field)) return;
      const own = isRoot ? 'operation' : kind === 'enum' ? 'enum value' : 'field';
      report(member, coordinate, field || kind === 'directive' ? 'argument' : own);
      const after = kept.get(coordinate);
      if (after === undefined || after.defaultValue === member.defaultValue) return;
      const loss = after.defaultValue === undefined ? 'Lost its default' : 'Lost a part of its default';
      note(
        coordinate,
        `${loss}, which needs what was left out${after.deprecation === member.deprecation ? '' : ', and so its deprecation'}`,
      );
    });
    for (const parent of type.interfaces)
      if (rest.definitions.has(parent) && !rest.definitions.get(name)?.interfaces.includes(parent))
        note(name, `No longer implements ${parent}, since a part of that is hidden in it`);
  }

  for (const name of appliedIn(whole))
    if (
      !isShown(name) &&
      !isBuiltInName(name) &&
      !standardName(whole, name) &&
      !removal.has(whole.definitions.get(name))
    )
      note(name, SERVER_DIRECTIVE);
  forEachElement(whole, ({ directives = [] }, coordinate) => {
    const own = kept.get(coordinate);
    for (const applied of own ? directives : [])
      if (!own?.directives?.includes(applied) && isShown(directiveName(applied)))
        note(coordinate, `Lost a use of ${directiveName(applied)} that names what was left out`);
  });
  const totals = Object.entries(counts).flatMap(([kind, count]) => (count > 0 ? plural(count, kind) : []));
  const summary: Note[] =
    totals.length === 0 ? [] : [{ kind: 'removed', message: `Not published: ${listInWords(totals)}.` }];
  return [...summary, ...notes, ...mentionNotes(whole, rest, removal)];
}

export function appliedIn(schema: Schema): Set<string> {
  const names = new Set(schema.directives?.map(directiveName));
  forEachElement(schema, ({ directives = [] }) => directives.forEach((applied) => names.add(directiveName(applied))));
  return names;
}
