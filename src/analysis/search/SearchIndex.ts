import { addTo } from '../../common/data/addTo';
import { plainText } from '../../common/text/plainText';
import type { Definition, Member, TypeRef } from '../../schema/model';
import type { SubgraphFilter } from '../federation/subgraphFilter';
import type { TypeGraph } from '../graph/TypeGraph';
import { keywordsOf } from './keywords';
import { findWords, highlightName, toNameQuery, type NameQuery, type Range } from './matchName';
import { readQualifiers } from './qualifiers';
import { coordinateRanker, splitQuery, textRanker, type Ranker } from './rankEntries';
import {
  coordinateOf,
  lineageOf,
  searchEntries,
  type Entry,
  type EntryKind,
  type SearchEntries,
} from './searchEntries';

export interface SearchRequest {
  readonly text: string;
  /** Every kind when absent. */
  readonly kinds?: readonly EntryKind[];
  readonly deprecated?: 'only' | 'never';
  readonly subgraph?: string;
  /** The window of results to describe. All are counted. */
  readonly offset: number;
  readonly limit: number;
}

export interface Highlighted {
  readonly text: string;
  readonly ranges: readonly Range[];
}

export interface SearchResult {
  readonly kind: EntryKind;
  readonly coordinate: Highlighted;
  readonly summary: Highlighted;
  readonly type?: TypeRef;
  readonly isDeprecated: boolean;
}

export interface SearchResults {
  readonly total: number;
  readonly offset: number;
  readonly results: readonly SearchResult[];
}

const SUMMARY_LENGTH = 160;
const SUMMARY_LEAD = 40;

/** One query of each kind: a letter, a coordinate, a phrase and a slip. */
const SAMPLE_QUERIES = ['e', 'Query.n', 'create an id of it', 'add ne', 'Strnig'];

export class SearchIndex {
  readonly #index: SearchEntries;

  readonly #graph: TypeGraph;

  constructor(graph: TypeGraph, importance: ReadonlyMap<string, number>) {
    this.#graph = graph;
    this.#index = searchEntries(graph, importance);
  }

  /** Code runs several times slower until the browser has compiled it, and the first keys should not pay for that. */
  warmUp(): void {
    for (const text of SAMPLE_QUERIES) this.search({ text, offset: 0, limit: 10 });
  }

  search(request: SearchRequest, isIncluded?: SubgraphFilter): SearchResults {
    const { text, accepts } = readQualifiers(request.text, this.#graph);
    const find = (ranker: Ranker): Entry[] =>
      this.#find(
        accepts === undefined && isIncluded === undefined
          ? ranker
          : (entry) => {
              const rank = accepts?.(entry) === false ? undefined : ranker(entry);
              if (rank === undefined || isIncluded === undefined) return rank;
              const [type, member] = lineageOf(entry);
              return isIncluded(type?.element as Definition, member?.element as Member | undefined) ? rank : undefined;
            },
        request,
      );
    let parts = splitQuery(text);
    let found = parts.length > 1 ? find(coordinateRanker(this.#index, parts)) : [];
    if (found.length === 0) {
      const query = toNameQuery(text);
      parts = [query];
      const ranker = textRanker(this.#index, query);
      found = find(ranker);
      // A long question may hold one word that the schema does not use.
      if (found.length === 0 && keywordsOf(text).length > 2) found = find((entry) => ranker(entry, 1));
    }
    const { offset, limit } = request;
    const words = parts.length === 1 ? keywordsOf(parts[0]?.text ?? '') : [];
    return {
      total: found.length,
      offset,
      results: found.slice(offset, offset + limit).map((entry) => describe(entry, parts, words)),
    };
  }

  /** There are few ranks, so buckets sort the results in linear time. */
  #find(ranker: Ranker, { kinds, deprecated }: SearchRequest): Entry[] {
    const buckets = new Map<number, Entry[]>();
    for (const entry of this.#index.entries) {
      if (kinds !== undefined && !kinds.includes(entry.kind)) continue;
      if (deprecated !== undefined && entry.isDeprecated !== (deprecated === 'only')) continue;
      const rank = ranker(entry);
      if (rank !== undefined) addTo(buckets, rank, entry);
    }
    // Unlike `flat`, this copies each bucket in one step.
    return ([] as Entry[]).concat(...[...buckets].toSorted(([a], [b]) => a - b).map(([, bucket]) => bucket));
  }
}

function describe(entry: Entry, parts: readonly NameQuery[], words: readonly string[]): SearchResult {
  const { element } = entry;
  const lineage = lineageOf(entry);
  let offset = 0;
  const ranges = lineage.flatMap(({ element: { name } }, index): Range[] => {
    const start = offset;
    offset += name.length + 1;
    const part = parts[index + parts.length - lineage.length];
    const found = part === undefined ? findWords(name, words.length > 1 ? words : []) : highlightName(name, part);
    return found.map(([from, to]) => [start + from, start + to]);
  });
  return {
    kind: entry.kind,
    coordinate: { text: coordinateOf(entry), ranges },
    summary: summarize(element.description ?? '', ranges.length === 0 || words.length > 1 ? words : []),
    type: element.type,
    isDeprecated: entry.isDeprecated,
  };
}

/** One line of a description, starting a little before its first match. */
function summarize(description: string, words: readonly string[]): Highlighted {
  const line = plainText(description);
  const first = findWords(line, words)[0]?.[0] ?? 0;
  const start = first > SUMMARY_LEAD ? line.indexOf(' ', first - SUMMARY_LEAD) + 1 : 0;
  const text =
    start > 0 && start <= first ? `…${line.slice(start, start + SUMMARY_LENGTH)}` : line.slice(0, SUMMARY_LENGTH);
  return { text, ranges: findWords(text, words) };
}
