import { byteLength } from '../common/text/byteLength';
import { isSameBytes } from '../common/data/isSameBytes';
import { findHelperTypes } from './helperTypes';
import { KINDS, type Definition, type Member, type Schema, type SchemaHead } from './model';
import type { Note, Reading } from './note';

export const KIND_MASK = 7;
export const DEPRECATED_FLAG = 8;
export const HELPER_FLAG = 16;

/**
 * A reading in a form that is cheap to clone and to store. Cloning an object tree costs as much as
 * parsing it, so definitions travel as bytes and are decoded when they are first shown.
 */
export interface SerializedSchema {
  readonly head: SchemaHead;
  readonly notes: readonly Note[];
  readonly names: readonly string[];
  /** For each name, the index of its kind in `KINDS`, with the flags above. */
  readonly traits: Uint8Array;
  /** Indexes of `names`, from A to Z. */
  readonly alphabetical: Uint32Array;
  /** For each name, where its line of `lines` ends. */
  readonly ends: Uint32Array;
  /** One line of JSON for each definition, in UTF-8. */
  readonly lines: Uint8Array<ArrayBuffer>;
  readonly alternate?: SerializedSchema;
}

const NEWLINE = 10;
const encoder = new TextEncoder();
const decoder = new TextDecoder();

export function serializeReading({ schema, notes, alternate }: Reading): SerializedSchema {
  const { definitions, ...head } = schema;
  const all = [...definitions.values()];
  const helpers = findHelperTypes(schema);

  return {
    head,
    notes,
    ...indexEntries(all, ({ name }) => helpers.has(name)),
    ...encodeLines(all.map((definition) => JSON.stringify(definition))),
    alternate: alternate && serializeReading(alternate),
  };
}

type Entry = Pick<Definition, 'name' | 'kind' | 'deprecation'>;

/** The part of a serialized schema that the type list needs. */
export function indexEntries(
  entries: readonly Entry[],
  isHelper: (entry: Entry) => boolean,
): Pick<SerializedSchema, 'names' | 'traits' | 'alphabetical'> {
  const names = entries.map(({ name }) => name);
  const traits = Uint8Array.from(entries, (entry) => traitsOf(entry, isHelper(entry)));
  return { names, traits, alphabetical: alphabeticalOrder(names) };
}

export function deserializeDefinition(serialized: SerializedSchema, index: number): Definition {
  const start = (serialized.ends[index - 1] ?? -1) + 1;
  return JSON.parse(decoder.decode(serialized.lines.subarray(start, serialized.ends[index]))) as Definition;
}

export function deserializeSchema(serialized: SerializedSchema): Schema {
  const texts = new Map<string, string>();
  const definitions = serialized.names.map((name, index): [string, Definition] => {
    const definition = deserializeDefinition(serialized, index);
    shareRepeats(definition.members, texts);
    shareEmptyLists(definition);
    return [name, definition];
  });
  return { ...serialized.head, definitions: new Map(definitions) };
}

type Writable<T> = { -readonly [Key in keyof T]: T[Key] };

const NONE: readonly never[] = [];

function shareEmptyLists(definition: Writable<Definition>): void {
  for (const key of ['interfaces', 'unionMembers', 'locations'] as const) {
    if (definition[key].length === 0) definition[key] = NONE;
  }
}

/** Most descriptions, names and types repeat, and parsing gives each its own copy. */
function shareRepeats(members: readonly Member[], texts: Map<string, string>): void {
  for (const member of members as readonly Writable<Member>[]) {
    for (const key of ['name', 'type', 'description'] as const) {
      const text = member[key];
      if (text === undefined) continue;
      const known = texts.get(text);
      if (known === undefined) texts.set(text, text);
      else member[key] = known;
    }
    if (member.args.length === 0) member.args = NONE;
    else shareRepeats(member.args, texts);
  }
}

export function isSameSerialized(a: SerializedSchema, b: SerializedSchema): boolean {
  if (a === b) return true;
  if (!isSameBytes(a.lines, b.lines)) return false;
  if (a.alternate && b.alternate ? !isSameSerialized(a.alternate, b.alternate) : a.alternate !== b.alternate)
    return false;
  return JSON.stringify([a.head, a.notes]) === JSON.stringify([b.head, b.notes]);
}

/** Writes each text straight to its place: joining them first costs several copies of the whole. */
function encodeLines(texts: readonly string[]): Pick<SerializedSchema, 'ends' | 'lines'> {
  let end = -1;
  const ends = Uint32Array.from(texts, (text) => (end += byteLength(text) + 1));
  const lines = new Uint8Array(end + 1).fill(NEWLINE);
  texts.forEach((text, index) => encoder.encodeInto(text, lines.subarray((ends[index - 1] ?? -1) + 1)));
  return { ends, lines };
}

function traitsOf(definition: Entry, isHelper: boolean): number {
  return (
    KINDS.indexOf(definition.kind) |
    (definition.deprecation === undefined ? 0 : DEPRECATED_FLAG) |
    (isHelper ? HELPER_FLAG : 0)
  );
}

function alphabeticalOrder(names: readonly string[]): Uint32Array {
  const keyed = names.map((name, index) => ({ key: name.toLowerCase(), index }));
  keyed.sort((a, b) => (a.key < b.key ? -1 : 1));
  return Uint32Array.from(keyed, ({ index }) => index);
}

export function deserializeReading(serialized: SerializedSchema): Reading {
  return {
    schema: deserializeSchema(serialized),
    notes: serialized.notes,
    alternate: serialized.alternate && deserializeReading(serialized.alternate),
  };
}
