import { nextTask } from '../../common/async/nextTask';
import { once } from '../../common/async/once';
import { wordsOf } from '../../common/text/words';
import { readPhrase, type Term } from './readPhrase';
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

interface Found {
  readonly total: number;
  /** In order, as far as the end of the window at least. */
  readonly best: readonly Entry[];
}

const SUMMARY_LENGTH = 130;
const SUMMARY_LEAD = 40;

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
    const find = (ranker: Ranker): Found =>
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
    let found = parts.length > 1 ? find(coordinateRanker(this.#index, parts)) : undefined;
    let terms: TermMatch[] = [];
    if (!found?.total) {
      const query = toNameQuery(text);
      const phrase = readPhrase(text);
      parts = [query];
      terms = this.#matchTerms(phrase.terms);
      found = find(textRanker(this.#index, query, terms, phrase.intent));
    }
    const { offset, limit } = request;

    return {
      total: found.total,
      offset,
      results: found.best.slice(offset, offset + limit).map((entry) => describe(entry, parts, terms)),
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

  /** There are few ranks, so buckets sort the results in linear time. */
  #find(ranker: Ranker, { kinds, deprecated, offset, limit }: SearchRequest): Found {
    const buckets = new Map<number, Entry[]>();
    let total = 0;
    // Once one bucket fills the window, no worse one can reach it.
    let cutOff = Number.MAX_SAFE_INTEGER;
    for (const entry of this.#index.entries) {
      if (kinds !== undefined && !kinds.includes(entry.kind)) continue;
      if (deprecated !== undefined && entry.isDeprecated !== (deprecated === 'only')) continue;
      const rank = ranker(entry);
      if (rank === undefined) continue;
      total += 1;
      if (rank >= cutOff) continue;
      addTo(buckets, rank, entry);
      if (buckets.get(rank)?.length === offset + limit) cutOff = rank;
    }
    return { total, best: [...buckets].toSorted(([a], [b]) => a - b).flatMap(([, bucket]) => bucket) };
  }
}

function describe(entry: Entry, parts: readonly NameQuery[], terms: readonly TermMatch[]): SearchResult {
  const { element } = entry;
  const lineage = lineageOf(entry);
  const words = terms.flatMap(({ term }) => term.words);
  // A letter or two would be marked all over the text.
  const longWords = words.filter((word) => word.length > 2);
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
      : findWords(name, part || terms.length > 1 ? [...longWords, ...matched.flatMap(({ here }) => here)] : []);
    return found.map(([from, to]) => [start + from, start + to]);
  });
  return {
    kind: entry.kind,
    coordinate: { text: coordinateOf(entry), ranges },
    summary: summarize(element.description ?? '', ranges.length === 0 ? words : words.length > 1 ? longWords : []),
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
