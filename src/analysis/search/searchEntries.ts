import { addTo } from '../../common/data/addTo';
import { wordsOf } from '../../common/text/words';
import { argumentCoordinate, memberCoordinate } from '../../schema/coordinate';
import { rootOperation, type Element, type Kind, type TypeRef } from '../../schema/model';
import { MAIN_TYPE_COUNT } from '../graph/importance';
import type { TypeGraph } from '../graph/TypeGraph';
import { weightOf } from './keywords';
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
  readonly isMutation: boolean;
  /** Copied from the element, since elements have too many shapes to be read quickly. */
  readonly length: number;
  readonly isDeprecated: boolean;
}

export interface SearchEntries {
  /** Shortest first, which breaks ties between results. */
  readonly entries: readonly Entry[];
  readonly names: readonly Name[];
  /** For each word, the names that hold it. */
  readonly namesByWord: ReadonlyMap<string, readonly number[]>;
  /** For each name, its first word, and the weight of all its words. */
  readonly firstWords: readonly string[];
  readonly nameWeights: Float32Array;
  /** In lower case. */
  readonly descriptions: readonly string[];
}

const MEMBER_KINDS: Readonly<Partial<Record<Kind, EntryKind>>> = {
  enum: 'enumValue',
  input: 'inputField',
  directive: 'argument',
};

export function searchEntries({ schema, helpers }: TypeGraph, importance: ReadonlyMap<string, number>): SearchEntries {
  const main = new Set([...importance.keys()].slice(0, MAIN_TYPE_COUNT));
  const prominenceOf = (name: string, depth: number, parent?: Entry): number => {
    if (parent === undefined) return helpers.has(name) ? -3 : main.has(name) ? 3 : importance.has(name) ? 1.5 : 0;
    return depth === 1 ? 3 : parent.parent === undefined ? parent.prominence - 2 : -5;
  };
  const entries: Entry[] = [];
  const names = new Map<string, number>();
  const descriptions = new Map<string, number>();
  const add = (kind: EntryKind, element: Element, depth: number, parent?: Entry): Entry => {
    const isDeprecated = element.deprecation !== undefined;
    const entry = {
      kind,
      element,
      parent,
      depth,
      isMutation: depth === 1 && parent?.element.name === schema.roots.mutation,
      prominence: prominenceOf(element.name, depth, parent) - (isDeprecated ? 3 : 0),
      length: element.name.length,
      isDeprecated,
      name: intern(names, element.name),
      description: intern(descriptions, element.description ?? ''),
    };
    entries.push(entry);
    return entry;
  };
  for (const definition of schema.definitions.values()) {
    const owner = add(definition.kind, definition, 0);
    const depth = rootOperation(schema.roots, definition.name) === undefined ? 2 : 1;
    for (const member of definition.members) {
      const field = add(MEMBER_KINDS[definition.kind] ?? 'field', member, depth, owner);
      for (const argument of member.args) add('argument', argument, depth + 1, field);
    }
  }
  const nameWords = Array.from(names.keys(), wordsOf);
  const namesByWord = new Map<string, number[]>();
  nameWords.forEach((words, name) => words.forEach((word) => addTo(namesByWord, word, name)));
  return {
    entries: entries.toSorted((a, b) => a.length - b.length || (a.parent?.length ?? 0) - (b.parent?.length ?? 0)),
    names: Array.from(names.keys(), toName),
    namesByWord,
    firstWords: nameWords.map(([first = '']) => first),
    nameWeights: Float32Array.from(nameWords, (words) => words.reduce((sum, word) => sum + weightOf(word), 0)),
    descriptions: Array.from(descriptions.keys(), (text) => text.toLowerCase()),
  };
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
  if (!table.has(text)) table.set(text, table.size);
  return table.get(text) ?? 0;
}
