import { Match, matchName, toNameQuery, type NameQuery } from './matchName';
import type { Entry, SearchEntries } from './searchEntries';

/** Why an entry was found, best first. It outranks everything else about the entry. */
const Tier = { exact: 0, sameWords: 1, name: 2, slip: 3, acrossNames: 4, phrase: 5, words: 6 } as const;

const COORDINATE = /^(@?\w+)(?:\.(\w*))?(?:\((\w*):?\)?)?$/;

/** Gives the rank of an entry, lower for better, or nothing when it does not match. */
export type Ranker = (entry: Entry) => number | undefined;

/** `Repository.issues(first:)` gives three parts, and anything that is no coordinate gives one. */
export function splitQuery(text: string): NameQuery[] {
  const parts = COORDINATE.exec(text)
    ?.slice(1)
    .filter((part) => part !== undefined);
  return (parts ?? [text]).map(toNameQuery);
}

export function coordinateRanker({ names }: SearchEntries, parts: readonly NameQuery[]): Ranker {
  const matches = parts.map((part) => names.map((name) => matchName(name, part))).toReversed();
  return (entry) => {
    let worst: number = Match.exactCase;
    let outermost: number = Match.none;
    let link: Entry | undefined = entry;
    for (const ofPart of matches) {
      outermost = link === undefined ? Match.none : (ofPart[link.name] ?? Match.none);
      if (outermost === Match.none) return undefined;
      worst = Math.max(worst, outermost);
      link = link?.parent;
    }
    // The members of the type that was named come before those of types with a similar name.
    const tier = worst <= Match.exact ? Tier.exact : outermost <= Match.exact ? Tier.sameWords : tierOf(worst);
    return rank(tier, entry, worst, 0);
  };
}

export function textRanker({ names, descriptions }: SearchEntries, query: NameQuery): Ranker {
  const { words, squashed } = query;
  const matches = names.map((name) => matchName(name, query));
  const phrase = query.lower.replace(/\s+/g, ' ');
  // One bit for each word of the query that a text holds.
  const counted = words.slice(0, 30);
  const allWords = 2 ** counted.length - 1;
  const wordsIn = (text: string): number =>
    counted.reduce((bits, word, index) => (text.includes(word) ? bits | (1 << index) : bits), 0);
  const inNames = words.length > 1 ? names.map((name) => wordsIn(name.squashed)) : [];
  const inDescriptions = descriptions.map(wordsIn);

  return (entry) => {
    const match = matches[entry.name] ?? Match.none;
    if (match <= Match.exact) return rank(Tier.exact, entry, match, entry.depth);
    if (match !== Match.none) return rank(tierOf(match), entry, match);

    const own = inNames[entry.name] ?? 0;
    const { parent } = entry;
    const named = own | (inNames[parent?.name ?? -1] ?? 0);
    if (parent !== undefined && own !== 0 && named === allWords) {
      const isWhole = `${names[parent.name]?.squashed}${names[entry.name]?.squashed}` === squashed;
      return rank(isWhole ? Tier.sameWords : Tier.acrossNames, entry, Match.allWords);
    }
    const described = inDescriptions[entry.description] ?? 0;
    if (described === 0 || (described | named) !== allWords) return undefined;
    return rank(descriptions[entry.description]?.includes(phrase) ? Tier.phrase : Tier.words, entry, 0);
  };
}

function tierOf(match: number): number {
  return match <= Match.sameWords ? Tier.sameWords : match < Match.slip ? Tier.name : Tier.slip;
}

/** By tier, then prominence, then live before deprecated, then the match, then depth. */
function rank(tier: number, entry: Entry, match: number, prominence: number = entry.depth < 2 ? 0 : 1): number {
  const isDeprecated = entry.element.deprecation !== undefined;
  return (((tier * 4 + Math.min(prominence, 2)) * 2 + Number(isDeprecated)) * 16 + match) * 4 + entry.depth;
}
