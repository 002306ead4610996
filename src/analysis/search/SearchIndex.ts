import { once } from '../../common/async/once';
import { wordsOf } from '../../common/text/words';
import { readPhrase } from './readPhrase';
import { type TermMatch, matchTerm } from './matchTerm';
import { addTo } from '../../common/data/addTo';
import { plainText } from '../../common/text/plainText';
import type { Definition, Member, TypeRef, Operation } from '../../schema/model';
import type { SubgraphFilter } from '../federation/subgraphFilter';
import type { TypeGraph } from '../graph/TypeGraph';
import {
  findWords,
  highlightName,
  toNameQuery,
  type NameQuery,
  type Range,
  matchName,
  toName,
  Match,
} from './matchName';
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
  /** For a root field. */
  readonly operation?: Operation;
  /** The words of the phrase that it has under another name: "basket → cart". */
  readonly synonyms?: string;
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
  readonly warmUp = once((): void => {
    for (const text of SAMPLE_QUERIES) this.search({ text, offset: 0, limit: 10 });
  });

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
    let terms: TermMatch[] = [];
    if (found.length === 0) {
      const query = toNameQuery(text);
      const phrase = readPhrase(text);
      parts = [query];
      terms = phrase.terms.map((term) => matchTerm(this.#index, term, phrase.terms.length === 1));
      found = find(textRanker(this.#index, query, terms, phrase.intent));
    }
    const { offset, limit } = request;

    return {
      total: found.length,
      offset,
      results: found.slice(offset, offset + limit).map((entry) => describe(entry, parts, terms)),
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

function describe(entry: Entry, parts: readonly NameQuery[], terms: readonly TermMatch[]): SearchResult {
  const { element } = entry;
  const lineage = lineageOf(entry);
  const words = terms.flatMap(({ term }) => term.words);
  const own = lineage.flatMap((one) => wordsOf(one.element.name));
  const matched = terms.map(({ term, found, inNames }) => ({
    typed: term.words.join(' '),
    here: lineage.some(({ name }) => inNames[name]) ? [...new Set(own.filter((word) => found.has(word)))] : [],
  }));
  const synonyms = matched.filter(
    ({ typed, here }) => here.length > 0 && !here.some((word) => typed.includes(word.slice(0, 3))),
  );
  let offset = 0;
  const ranges = lineage.flatMap(({ element: { name } }, index): Range[] => {
    const start = offset;
    offset += name.length + 1;
    const part = parts[index + parts.length - lineage.length];
    const spelled = part !== undefined && (terms.length === 0 || matchName(toName(name), part) !== Match.none);
    const found = spelled
      ? highlightName(name, part)
      : findWords(
          name,
          part || terms.length > 1
            ? [...words.filter((word) => word.length > 2), ...matched.flatMap(({ here }) => here)]
            : [],
        );
    return found.map(([from, to]) => [start + from, start + to]);
  });
  return {
    kind: entry.kind,
    coordinate: { text: coordinateOf(entry), ranges },
    summary: summarize(element.description ?? '', ranges.length === 0 || words.length > 1 ? words : []),
    type: element.type,
    operation: entry.operation,
    synonyms: synonyms.map(({ typed, here }) => `${typed} → ${here.join(' ')}`).join(', ') || undefined,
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
