import { Descriptions } from './Descriptions';
import { weightOf } from './lexicon';
import { namedType } from '../../schema/typeRef';
import { addTo } from '../../common/data/addTo';
import { splitWords, singular } from '../../common/text/words';
import { argumentCoordinate, memberCoordinate } from '../../schema/coordinate';
import { rootOperation, type Element, type Kind, type TypeRef, type Operation, type Member } from '../../schema/model';
import { MAIN_TYPE_COUNT } from '../graph/importance';
import type { TypeGraph } from '../graph/TypeGraph';
import { toName, type Name } from './matchName';

export type EntryKind = Kind | 'field' | 'argument' | 'inputField' | 'enumValue';

export interface Entry {
  readonly kind: EntryKind;
  readonly element: Element & { readonly type?: TypeRef };
  readonly parent?: Entry;
  /** 0 for a definition, 1 for a root field, 2 for another member. An argument is one deeper than its field. */
  readonly depth: number;
  /** Indexes of `names` and `descriptions`. Most of both repeat, and each is matched once. */
  readonly name: number;
  readonly description: number;
  /** How much it matters, whatever the query: operations and main types most, the parts of helper types least. */
  readonly prominence: number;
  /** For a root field. */
  readonly operation?: Operation;
  /** The index in `names` of what a field gives, or -1. */
  readonly typeName: number;
  /** For a root field, the indexes in `names` of its arguments and of their input fields or enum values. */
  readonly inputs: readonly number[];
  /** Copied from the element, since elements have too many shapes to be read quickly. */
  readonly length: number;
  readonly isDeprecated: boolean;
}

export interface SearchEntries {
  /** Shortest first, and then those of the more important type, which breaks ties between results. */
  readonly entries: readonly Entry[];
  /** Each entry's `name` and `description` once more. Side by side in memory, they are several times as quick to go through. */
  readonly entryNames: Uint32Array;
  readonly entryDescriptions: Uint32Array;
  readonly names: readonly Name[];
  /** For each word, the names that hold it. */
  readonly namesByWord: ReadonlyMap<string, readonly number[]>;
  /** The words of the names as they are spelled, where `namesByWord` has them in the singular. */
  readonly spelledWords: readonly string[];
  /** The words that are by themselves the name of a type. */
  readonly nouns: ReadonlySet<string>;
  readonly wordCounts: Uint8Array;
  /** For each name, the weight of all its words. */
  readonly nameWeights: Float32Array;
  readonly descriptions: Descriptions;
}

const MEMBER_KINDS: Readonly<Partial<Record<Kind, EntryKind>>> = {
  enum: 'enumValue',
  input: 'inputField',
  directive: 'argument',
};

const NONE: readonly number[] = [];

export function searchEntries(graph: TypeGraph, importance: ReadonlyMap<string, number>): SearchEntries {
  const { schema, helpers } = graph;
  const places = new Map(Array.from(importance.keys(), (name, place) => [name, place]));
  const prominenceOf = (name: string, depth: number, parent?: Entry): number => {
    if (parent !== undefined) return depth === 1 ? 3 : parent.parent === undefined ? (parent.prominence - 2) * 2 : -10;
    const place = places.get(name);
    return place === undefined
      ? helpers.has(name)
        ? -3
        : 0
      : Math.max(0, 3 - 0.6 * Math.log2(Math.max(1, place / MAIN_TYPE_COUNT)));
  };
  // There are few lengths, so buckets sort the entries in linear time.
  const byLength = new Map<number, Entry[]>();
  const names = new Map<string, number>();
  const descriptions = new Map<string, number>();
  const inputsOf = ({ args }: Member): number[] =>
    args
      .flatMap((argument) => [argument, ...(schema.definitions.get(namedType(argument.type ?? ''))?.members ?? [])])
      .map(({ name }) => intern(names, name));
  const typeNames = new Map<string, number>();
  const typeNameOf = (type: string = ''): number => {
    if (!typeNames.has(type)) {
      const [carried] = graph.carriedBy(namedType(type));
      typeNames.set(type, carried !== undefined && graph.isDrawable(carried) ? intern(names, carried) : -1);
    }
    return typeNames.get(type) ?? -1;
  };
  /** Of the type whose members are being added: from 1 for the most important, to 99 for a helper. */
  let standing = 0;
  const add = (kind: EntryKind, element: Entry['element'], depth: number, parent?: Entry): Entry => {
    const isDeprecated = element.deprecation !== undefined;
    const entry = {
      kind,
      element,
      parent,
      depth,
      operation: depth === 1 ? rootOperation(schema.roots, parent?.element.name ?? '') : undefined,
      typeName: kind === 'field' ? typeNameOf(element.type) : -1,
      inputs: depth === 1 ? inputsOf(element as Member) : NONE,
      prominence: prominenceOf(element.name, depth, parent) - (isDeprecated ? 3 : 0),
      length: element.name.length,
      isDeprecated,
      name: intern(names, element.name),
      description: intern(descriptions, element.description ?? ''),
    };
    addTo(byLength, Math.min(entry.length, 99) * 100 + (parent ? standing : 0), entry);
    return entry;
  };
  for (const definition of schema.definitions.values()) {
    const place = rootOperation(schema.roots, definition.name) ? 0 : places.get(definition.name);
    standing =
      place === undefined ? 98 + Number(helpers.has(definition.name)) : 1 + Math.floor(4 * Math.log2(1 + place));
    const owner = add(definition.kind, definition, 0);
    const depth = rootOperation(schema.roots, definition.name) === undefined ? 2 : 1;
    for (const member of definition.members) {
      const field = add(MEMBER_KINDS[definition.kind] ?? 'field', member, depth, owner);
      for (const argument of member.args) add('argument', argument, depth + 1, field);
    }
  }
  const spelled = Array.from(names.keys(), splitWords);
  const singulars = new Map<string, string>();
  const nameWords = spelled.map((words) =>
    words.map((word) => singulars.get(word) ?? singulars.set(word, singular(word)).get(word) ?? word),
  );
  const namesByWord = new Map<string, number[]>();
  nameWords.forEach((words, name) => words.forEach((word) => addTo(namesByWord, word, name)));
  const entries = ([] as Entry[]).concat(...[...byLength].toSorted(([a], [b]) => a - b).map(([, same]) => same));
  return {
    entries,
    entryNames: new Uint32Array(entries.map(({ name }) => name)),
    entryDescriptions: new Uint32Array(entries.map(({ description }) => description)),
    names: Array.from(names.keys(), (name, index) => toName(name, spelled[index])),
    namesByWord,
    spelledWords: [...singulars.keys()],
    nouns: new Set(Array.from(importance.keys(), (name) => singular(name.toLowerCase()))),
    wordCounts: Uint8Array.from(nameWords, (words) => words.length),
    nameWeights: Float32Array.from(nameWords, (words) => words.reduce((sum, word) => sum + weightOf(word), 0)),
    descriptions: new Descriptions(descriptions.keys()),
  };
}

/** The entries whose name or description is marked with 1. */
export function entriesWith(
  { entries, entryNames, entryDescriptions }: SearchEntries,
  names: Uint8Array,
  descriptions?: Uint8Array,
): Entry[] {
  const found: Entry[] = [];
  for (let at = 0; at < entries.length; at += 1) {
    if (names[entryNames[at] as number] === 1 || descriptions?.[entryDescriptions[at] as number] === 1)
      found.push(entries[at] as Entry);
  }
  return found;
}

/** An entry with those that hold it, outermost first. */
export function lineageOf(entry: Entry): Entry[] {
  return entry.parent === undefined ? [entry] : [...lineageOf(entry.parent), entry];
}

export function coordinateOf({ parent, element }: Entry): string {
  if (parent === undefined) return element.name;
  const owner = coordinateOf(parent);
  return parent.parent === undefined ? memberCoordinate(owner, element.name) : argumentCoordinate(owner, element.name);
}

function intern(table: Map<string, number>, text: string): number {
  return table.get(text) ?? table.set(text, table.size).size - 1;
}
