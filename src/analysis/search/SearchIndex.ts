import { nextTask } from '../../common/async/nextTask';
import { once } from '../../common/async/once';
import { addTo } from '../../common/data/addTo';
import type { Definition, Member } from '../../schema/model';
import type { SubgraphFilter } from '../federation/subgraphFilter';
import type { TypeGraph } from '../graph/TypeGraph';
import { describeResult, type SearchResult } from './describeResult';
import { toNameQuery } from './matchName';
import { matchTerm, type TermMatch } from './matchTerm';
import { readQualifiers } from './qualifiers';
import { coordinateRanker, splitQuery, textRanker, type Ranker } from './rankEntries';
import { readPhrase, type Phrase, type Term } from './readPhrase';
import { lineageOf, searchEntries, type Entry, type EntryKind, type SearchEntries } from './searchEntries';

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

export interface SearchResults {
  readonly total: number;
  readonly offset: number;
  readonly results: readonly SearchResult[];
}

type EntryFilter = (entry: Entry) => boolean;

interface Found {
  readonly total: number;
  /** In order, as far as the end of the window at least. */
  readonly best: readonly Entry[];
}

/** Between them, as they are typed, they reach every way of matching. */
const SAMPLE_QUERIES = ['Query.node', 'create an id of it', 'Strnigs', 'ABC', 'boolean'];

export class SearchIndex {
  readonly #index: SearchEntries;

  readonly #graph: TypeGraph;
  #lastTerms = new Map<string, TermMatch>();
  #isUsed = false;

  constructor(graph: TypeGraph, importance: ReadonlyMap<string, number>) {
    this.#graph = graph;
    this.#index = searchEntries(graph, importance);
  }

  /** Code runs several times slower until the browser has compiled it. This types samples, until the user's first search. */
  readonly warmUp = once(async (): Promise<void> => {
    for (const sample of SAMPLE_QUERIES) {
      for (let length = 1; length <= sample.length && !this.#isUsed; length += 1) {
        this.#search({ text: sample.slice(0, length), offset: 0, limit: 10 });
        await nextTask();
      }
    }
  });

  search(request: SearchRequest, isIncluded?: SubgraphFilter): SearchResults {
    this.#isUsed = true;
    return this.#search(request, isIncluded);
  }

  #search(request: SearchRequest, isIncluded?: SubgraphFilter): SearchResults {
    const { text, accepts } = readQualifiers(request.text, this.#graph);
    const isWanted = entryFilter(request, accepts, isIncluded);
    const find = (ranker: Ranker): Found => findBest(ranker, isWanted, request.offset + request.limit);
    let parts = splitQuery(text);
    let found = parts.length > 1 ? find(coordinateRanker(this.#index, parts)) : undefined;
    let terms: TermMatch[] = [];
    let slips: Phrase['slips'] = new Map();
    if (!found?.total) {
      const query = toNameQuery(text);
      const phrase = readPhrase(this.#index, text);
      ({ slips } = phrase);
      parts = [query];
      terms = this.#matchTerms(phrase.terms);
      found = find(textRanker(this.#index, query, terms, phrase));
    }
    const { offset, limit } = request;

    return {
      total: found.total,
      offset,
      results: found.best.slice(offset, offset + limit).map((entry) => describeResult(entry, parts, terms, slips)),
    };
  }

  /** While a phrase is typed, only its last term changes. */
  #matchTerms(terms: readonly Term[]): TermMatch[] {
    const isAlone = terms.length === 1;
    const matches = terms.map((term): [string, TermMatch] => {
      const key = JSON.stringify([term, isAlone]);
      return [key, this.#lastTerms.get(key) ?? matchTerm(this.#index, term, isAlone)];
    });
    this.#lastTerms = new Map(matches);
    return matches.map(([, match]) => match);
  }
}

/** Nothing where every entry is wanted. */
function entryFilter(
  { kinds, deprecated }: SearchRequest,
  accepts?: EntryFilter,
  isIncluded?: SubgraphFilter,
): EntryFilter | undefined {
  if ((kinds ?? deprecated ?? accepts ?? isIncluded) === undefined) return undefined;
  return (entry) => {
    if (kinds !== undefined && !kinds.includes(entry.kind)) return false;
    if (deprecated !== undefined && entry.isDeprecated !== (deprecated === 'only')) return false;
    if (accepts?.(entry) === false) return false;
    if (isIncluded === undefined) return true;
    const [type, member] = lineageOf(entry);
    return isIncluded(type?.element as Definition, member?.element as Member | undefined);
  };
}

/** There are few ranks, so buckets sort the results in linear time. */
function findBest({ candidates, rankOf }: Ranker, isWanted: EntryFilter | undefined, count: number): Found {
  const buckets = new Map<number, Entry[]>();
  let total = 0;
  // Once one bucket fills the window, no worse one can reach it.
  let cutOff = Number.MAX_SAFE_INTEGER;
  for (const entry of isWanted ? candidates.filter(isWanted) : candidates) {
    const rank = rankOf(entry);
    if (rank === undefined) continue;
    total += 1;
    if (rank >= cutOff) continue;
    addTo(buckets, rank, entry);
    if (buckets.get(rank)?.length === count) cutOff = rank;
  }
  return { total, best: [...buckets].toSorted(([a], [b]) => a - b).flatMap(([, bucket]) => bucket) };
}
