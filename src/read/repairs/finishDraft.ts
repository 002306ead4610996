import { ProblemError } from '../../common/errors/problem';
import { shorten } from '../../common/text/wording';
import { BUILT_IN_SCALARS, DIRECTIVE_LOCATIONS, directiveName, isBuiltIn, isBuiltInName } from '../../schema/builtIns';
import { argumentCoordinate, memberCoordinate } from '../../schema/coordinate';
import { linkedName } from '../../schema/federation';
import { writeDeprecated } from '../../schema/literal';
import {
  emptyDefinition,
  OPERATIONS,
  rootOperation,
  type Annotated,
  type Definition,
  type Element,
  type Member,
} from '../../schema/model';
import { hasLegalName, isLegalEnumValue, isLegalName } from '../../schema/names';
import type { Note, NoteKind, Reading } from '../../schema/note';
import { placeFinder } from '../../schema/places';
import { namedType, UNKNOWN_TYPE } from '../../schema/typeRef';
import type { Draft, Mutable } from './draft';
import { readDefault, type DefaultReading } from './readDefault';

export const EMPTY_SCHEMA = 'This schema is empty: it defines no types of its own.';

/** The scalars that servers declare for their users' SDL. Any other undeclared type may have members, which are then missing. */
const FRAMEWORK_SCALAR =
  /^(?:AWS(?:Date|Time|DateTime|Timestamp|Email|JSON|Phone|URL|IPAddress)|Date|DateTime|JSON|JSONObject|Upload|UUID|BigInt|Long|Int64)$/;

/** The checks and repairs that need the whole schema, whichever form it came in. */
export function finishDraft(draft: Draft): Reading {
  const { head, definitions, notes } = draft;
  const checker = new Checker(draft);
  checker.checkHead();
  // The built-in scalars that join the map on the way are visited too, harmlessly.
  for (const definition of definitions.values()) checker.checkDefinition(definition);
  if ([...definitions.values()].every(isBuiltIn)) {
    throw new ProblemError({
      code: 'EMPTY',
      title: EMPTY_SCHEMA,
      advice: 'Check the tool or the server that wrote it.',
    });
  }
  const placeOf = placeFinder(definitions);
  return {
    schema: { ...head, definitions },
    notes: notes.map((note) => ({
      ...note,
      place: note.place ?? placeOf(checker.firstUsers.get(note) ?? note.coordinate),
    })),
  };
}

/** Takes `@deprecated` out of the applied directives, so that `deprecation` alone says whether an element is deprecated. */
function liftDeprecated(element: Mutable<Element>): void {
  const { deprecation, directives } = element;
  if (deprecation === undefined || directives === undefined) return;
  const place = directives.findIndex((one) => directiveName(one) === '@deprecated');
  const text = directives[place];
  if (text === undefined) return;
  element.directives = directives.length > 1 ? directives.toSpliced(place, 1) : undefined;
  if (place > 0 || text !== writeDeprecated(deprecation)) element.deprecationForm = { place, text };
}

class Checker {
  /** An undeclared name has no place of its own. */
  readonly firstUsers = new Map<Note, string>();
  readonly #draft: Draft;
  /** Type references and names that are settled. Most repeat thousands of times. */
  readonly #settled = new Set<string>();
  readonly #defaults = new Map<string, DefaultReading>();

  constructor(draft: Draft) {
    this.#draft = draft;
  }

  checkHead(): void {
    const { head, definitions } = this.#draft;
    this.#checkApplied(head, 'the schema');
    for (const operation of OPERATIONS) {
      const name = head.roots[operation];
      if (name !== undefined && !definitions.has(name)) {
        this.#note('incomplete', name, `It is named as the ${operation} root, but is not declared.`);
      }
    }
  }

  checkDefinition(definition: Definition): void {
    const { name } = definition;

    if (!hasLegalName(definition)) {
      this.#note('unspellable', name, 'This is not a legal name. The definition and its uses are comments in SDL.');
    }
    if (definition.kind === 'directive' && !definition.isExtension && !isBuiltIn(definition)) {
      this.#checkLocations(definition);
    }
    // A subgraph extends what other subgraphs define.
    if (
      definition.isExtension &&
      this.#draft.head.federation?.role !== 'subgraph' &&
      !isBuiltInName(name) &&
      !this.#draft.brokenNames?.has(name)
    )
      this.#note(
        // Frameworks define an empty root for modules to extend.
        rootOperation(this.#draft.head.roots, name) ? 'undeclared' : 'incomplete',
        name,
        'It is extended, but defined nowhere in this source.',
      );
    liftDeprecated(definition);
    this.#checkApplied(definition, name);
    for (const used of [...definition.interfaces, ...definition.unionMembers]) this.#checkUse(used, name);
    for (const member of definition.members) {
      if (!this.#isPlain(member)) this.#checkMember(member, memberCoordinate(name, member.name));
      for (const argument of member.args) {
        if (this.#isPlain(argument)) continue;
        this.#checkMember(argument, argumentCoordinate(memberCoordinate(name, member.name), argument.name));
      }
    }
  }

  /** Nearly every member is: a legal name, a type that was checked before, and nothing else. */
  #isPlain({ name, type, defaultValue, directives }: Member): boolean {
    if (defaultValue !== undefined || directives !== undefined) return false;
    return type === undefined ? isLegalEnumValue(name) : this.#settled.has(type) && isLegalName(name);
  }

  #checkMember(member: Mutable<Member>, coordinate: string): void {
    const { name, type, defaultValue } = member;
    if (!(type === undefined ? isLegalEnumValue(name) : isLegalName(name))) {
      this.#note('unspellable', coordinate, `“${name}” is not a legal name.`);
    }
    liftDeprecated(member);
    this.#checkApplied(member, coordinate);
    if (type === undefined) return;
    if (!this.#settled.has(type)) this.#checkType(type, coordinate);
    if (defaultValue === undefined) return;

    const { literal, isRepaired } = this.#readDefault(defaultValue, type, coordinate);
    member.defaultValue = literal;
    const written = shorten(defaultValue, 200) || '(empty)';
    if (literal === undefined) {
      member.unreadableDefault = defaultValue;
      this.#note('unspellable', coordinate, `The default ${written} cannot be read as a value of ${type}.`);
    } else if (isRepaired) {
      this.#note('default', coordinate, `The default ${written} was read as ${shorten(literal, 200)}.`);
    }
  }

  #readDefault(text: string, type: string, coordinate: string): DefaultReading {
    const key = `${type.length} ${type}${text}`;
    const reading = this.#defaults.get(key) ?? readDefault(text, type, this.#draft.definitions, coordinate);
    this.#defaults.set(key, reading);
    return reading;
  }

  #checkType(type: string, coordinate: string): void {
    const name = namedType(type);
    if (name === UNKNOWN_TYPE) {
      this.#note('cutOff', coordinate, `The source gives its type only as ${type}, so it is a comment in SDL.`);
      return;
    }
    this.#checkUse(name, coordinate);
    this.#settled.add(type);
  }

  #checkUse(name: string, user: string): void {
    const { definitions } = this.#draft;
    if (definitions.has(name) || this.#settled.has(name)) return;
    this.#settled.add(name);
    const description = BUILT_IN_SCALARS.get(name);
    if (description !== undefined) definitions.set(name, { ...emptyDefinition('scalar', name), description });
    else if (
      !isBuiltInName(name) &&
      !linkedName(this.#draft.head.federation, name) &&
      !this.#draft.brokenNames?.has(name)
    ) {
      const kind = name.startsWith('@') || FRAMEWORK_SCALAR.test(name) ? 'undeclared' : 'incomplete';
      this.firstUsers.set(this.#note(kind, name, `It is used, first by ${user}, but is not declared.`), user);
    }
  }

  #checkApplied({ directives }: Annotated, user: string): void {
    if (directives !== undefined) for (const applied of directives) this.#checkUse(directiveName(applied), user);
  }

  #checkLocations({ name, locations }: Definition): void {
    if (locations.length === 0) this.#note('unspellable', name, 'It has no locations, and SDL needs at least one.');
    for (const location of locations) {
      if (!DIRECTIVE_LOCATIONS.has(location)) this.#note('unspellable', name, `${location} is not a known location.`);
    }
  }

  #note(kind: NoteKind, coordinate: string, message: string): Note {
    const note = { kind, coordinate, message };
    this.#draft.notes.push(note);
    return note;
  }
}
