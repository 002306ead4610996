import { pluralOf } from '../../common/text/words';
import type { Phrase } from './readPhrase';
import type { TermMatch } from './matchTerm';
import { Match, matchName, toNameQuery, type Name, type NameQuery } from './matchName';
import { wordScorer, fullScore } from './scoreWords';
import { entriesWith, type Entry, type SearchEntries } from './searchEntries';

/** Why an entry was found, best first. It outranks everything else about the entry. */
const Tier = { coordinate: 0, exact: 1, sameWords: 2, name: 3, slip: 4 } as const;

/** Ranks from here on come from scores, best first. */
const SCORED = 1000 * Tier.name;
const BEST_SCORE = 150;
/** For a description that holds the phrase as it was typed. A name that does gets more. */
const QUOTE_LIFT = 2;

const COORDINATE = /^(@?\w+)(?:\.(\w*))?(?:\((\w*):?\)?)?$/;

/** On the scale of `scoreWords`, for queries that are not whole words: `pullreq`, `prrt`, `Repositroy`. */
const SPELLING_WORTH: Readonly<Partial<Record<Match, number>>> = {
  [Match.sameWords]: 11,
  [Match.capitals]: 9,
  [Match.prefix]: 8,
  [Match.initials]: 6,
  [Match.inside]: 3,
  [Match.someInitials]: 2,
  [Match.slip]: 4,
  [Match.slipSoFar]: 2,
};

export interface Ranker {
  /** The entries that may match, in the order of the index. */
  readonly candidates: readonly Entry[];
  /** Lower for better, and nothing for an entry that does not match. */
  readonly rankOf: (entry: Entry) => number | undefined;
}

/** `Repository.issues(first:)` gives three parts, and anything that is no coordinate gives one. */
export function splitQuery(text: string): NameQuery[] {
  const parts = COORDINATE.exec(text)
    ?.slice(1)
    .filter((part) => part !== undefined);
  return (parts ?? [text]).map(toNameQuery);
}

export function coordinateRanker(index: SearchEntries, parts: readonly NameQuery[]): Ranker {
  const matches = parts.map((part) => matchAll(index.names, part)).toReversed();
  function rankOf(entry: Entry): number | undefined {
    let worst: number = Match.exactCase;
    let outermost: number = Match.none;
    let link: Entry | undefined = entry;
    for (const ofPart of matches) {
      outermost = link === undefined ? Match.none : (ofPart[link.name] ?? Match.none);
      if (outermost === Match.none) return undefined;
      worst = Math.max(worst, outermost);
      link = link?.parent;
    }
    if (worst <= Match.exact && link === undefined) return rank(Tier.coordinate, entry, worst, 0);
    // The members of the type that was named come before those of types with a similar name.
    const tier = worst <= Match.exact ? Tier.exact : outermost <= Match.exact ? Tier.sameWords : tierOf(worst);
    return rank(tier, entry, worst, 0);
  }
  return { candidates: entriesWith(index, withMatched(new Uint8Array(index.names.length), matches[0])), rankOf };
}

/** Exact names come first, and then whatever holds the query's words or is spelled like it. */
export function textRanker(
  index: SearchEntries,
  query: NameQuery,
  terms: readonly TermMatch[],
  phrase: Phrase,
): Ranker {
  const matches = matchAll(index.names, query);
  const { isNamedByAny, isDescribedByAny, scoreOf } = wordScorer(index, terms, phrase);
  const wordCount = terms.length;
  const quote = query.lower.replace(/\s+/g, ' ');
  const candidates = entriesWith(index, withMatched(isNamedByAny.slice(), matches), isDescribedByAny);
  // A table is named in the plural. It follows the first of the many fields that refer to it in the singular.
  const plural = pluralOf(query.squashed);
  const table = candidates.find(
    ({ depth, prominence, name }) => depth === 0 && prominence > 0 && index.names[name]?.squashed === plural,
  );
  const firstExact =
    table && candidates.find(({ name, isDeprecated }) => !isDeprecated && (matches[name] as Match) <= Match.exact);
  function rankOf(entry: Entry): number | undefined {
    const match = matches[entry.name] as Match;
    if (match <= Match.exact && query.text !== '')
      return rank(Tier.exact, entry, match, entry === firstExact ? Math.min(entry.depth, 1) : entry.depth);
    if (entry === table) return rank(Tier.exact, entry, Match.sameWords, 1);
    if (match <= Match.capitals && entry.prominence >= 0) return rank(Tier.sameWords, entry, match);
    const byWords = wordCount === 0 ? undefined : scoreOf(entry);
    if (match === Match.none && byWords === undefined) return undefined;
    const bySpelling =
      (SPELLING_WORTH[match] ?? -Infinity) * (fullScore(wordCount) / 10.5) + entry.prominence - entry.length / 8;
    const quotes = byWords !== undefined && wordCount > 2 && index.descriptions.at(entry.description).includes(quote);
    const byQuote = quotes ? fullScore(wordCount) + QUOTE_LIFT + entry.prominence : -Infinity;
    const score = Math.max(bySpelling, byWords ?? -Infinity, byQuote);
    return score === -Infinity ? undefined : SCORED + Math.max(0, Math.round((BEST_SCORE - score) * 4));
  }
  return { candidates, rankOf };
}

/** Sets the mark of each name that has a `Match`. */
function withMatched(marks: Uint8Array, matches: Uint8Array = new Uint8Array()): Uint8Array {
  for (let at = 0; at < matches.length; at += 1) if (matches[at] !== Match.none) marks[at] = 1;
  return marks;
}

/** A `Match` for each name. */
function matchAll(names: readonly Name[], query: NameQuery): Uint8Array {
  const matches = new Uint8Array(names.length);
  for (let at = 0; at < names.length; at += 1) matches[at] = matchName(names[at] as Name, query);
  return matches;
}

function tierOf(match: number): number {
  return match <= Match.sameWords ? Tier.sameWords : match < Match.slip ? Tier.name : Tier.slip;
}

/** By tier, then prominence, then live before deprecated, then the match, then depth. */
function rank(tier: number, entry: Entry, match: number, prominence: number = entry.depth < 2 ? 0 : 1): number {
  return (((tier * 4 + Math.min(prominence, 2)) * 2 + Number(entry.isDeprecated)) * 16 + match) * 4 + entry.depth;
}
