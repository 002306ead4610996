import { splitWords, WORD } from '../../common/text/words';

/** How well a name answers a query, best first. */
export const Match = {
  exactCase: 0,
  exact: 1,
  /** The same but for spaces and underscores: `merge pull request`. */
  sameWords: 2,
  capitals: 3,
  prefix: 4,
  initials: 5,
  inside: 6,
  allWords: 7,
  someInitials: 8,
  slip: 9,
  slipSoFar: 10,
  none: 11,
} as const;
export type Match = (typeof Match)[keyof typeof Match];

/** A name or a query, in the forms in which they are compared. */
export interface Spelling {
  readonly text: string;
  readonly lower: string;
  /** Lower case, with no separators. */
  readonly squashed: string;
  /** One bit for each character of `squashed`, by its code. */
  readonly letters: number;
}

export interface Name extends Spelling {
  readonly initials: string;
}

export interface NameQuery extends Spelling {
  readonly words: readonly string[];
}

export type Range = readonly [from: number, to: number];

const SHORTEST_SLIP = 4;

export function toName(text: string, words: readonly string[] = splitWords(text)): Name {
  const { lower, squashed, letters } = spell(text);
  return { text, lower, squashed, letters, initials: words.reduce((initials, word) => initials + word.charAt(0), '') };
}

export function toNameQuery(text: string): NameQuery {
  const { lower, squashed, letters } = spell(text);
  return { text, lower, squashed, letters, words: lower.split(/[\s_@]+/).filter(Boolean) };
}

export function matchName(name: Name, query: NameQuery): Match {
  const { squashed } = query;
  // Most names end here: only a slip may lack a letter of the query, and only one.
  const lacking = query.letters & ~name.letters;
  if (lacking !== 0) return lacking & (lacking - 1) ? Match.none : matchSlip(name.squashed, squashed);
  if (name.lower === query.lower) return name.text === query.text ? Match.exactCase : Match.exact;
  if (name.squashed === squashed) return Match.sameWords;
  const areInitials = squashed.length > 1 && name.initials === squashed;
  if (areInitials && query.text === query.text.toUpperCase()) return Match.capitals;
  if (name.squashed.startsWith(squashed)) return Match.prefix;
  if (areInitials) return Match.initials;
  if (name.squashed.includes(squashed)) return Match.inside;
  if (query.words.length > 1 && query.words.every((word) => name.squashed.includes(word))) return Match.allWords;
  if (squashed.length > 2 && name.initials.startsWith(squashed)) return Match.someInitials;
  return matchSlip(name.squashed, squashed);
}

/** The parts of `text` to highlight for a query that matched it. */
export function highlightName(text: string, query: NameQuery): Range[] {
  const match = matchName(toName(text), query);
  if (query.squashed === '' || match === Match.none)
    return findWords(
      text,
      query.words.filter((word) => word.length > 2),
    );
  if (match <= Match.sameWords || match === Match.slip) return [[0, text.length]];
  if (match === Match.slipSoFar) return [[0, Math.min(text.length, query.squashed.length)]];
  if (match === Match.capitals || match === Match.initials || match === Match.someInitials) {
    return Array.from(text.matchAll(WORD), ({ index }): Range => [index, index + 1]).slice(0, query.squashed.length);
  }
  const across = new RegExp(Array.from(query.squashed, escape).join('_*'), 'i').exec(text);
  return across === null ? findWords(text, query.words) : [[across.index, across.index + across[0].length]];
}

export function findWords(text: string, words: readonly string[]): Range[] {
  if (words.length === 0) return [];
  const pattern = new RegExp(
    words
      .toSorted((a, b) => b.length - a.length)
      .map(escape)
      .join('|'),
    'gi',
  );
  return Array.from(text.matchAll(pattern), (match) => [match.index, match.index + match[0].length]);
}

/** One letter wrong, missing, extra, or swapped with the next. */
export function matchSlip(name: string, query: string): Match {
  if (query.length < SHORTEST_SLIP) return Match.none;
  const shared = Math.min(name.length, query.length);
  let at = 0;
  while (at < shared && name[at] === query[at]) at += 1;
  // Whatever the slip, the letter after next is at most one place off.
  const later = query[at + 2];
  if (later !== undefined && later !== name[at + 1] && later !== name[at + 2] && later !== name[at + 3])
    return Match.none;
  const isSwap = at + 1 < shared && name[at] === query[at + 1] && name[at + 1] === query[at];
  let best: Match = Match.none;
  for (const { inName, inQuery } of isSwap ? SKIPS_WITH_SWAP : SKIPS) {
    if (!name.startsWith(query.slice(at + inQuery), at + inName) || name.length < at + inName) continue;
    if (name.length - inName === query.length - inQuery) return Match.slip;
    if (query.length > SHORTEST_SLIP + 1) best = Match.slipSoFar;
  }
  return best;
}

const SKIPS = [
  { inName: 1, inQuery: 1 },
  { inName: 1, inQuery: 0 },
  { inName: 0, inQuery: 1 },
];
const SKIPS_WITH_SWAP = [...SKIPS, { inName: 2, inQuery: 2 }];

function spell(text: string): Spelling {
  const lower = text.toLowerCase();
  const squashed = lower.replace(/[\s_@]+/g, '');
  let letters = 0;
  for (let at = 0; at < squashed.length; at += 1) letters |= 1 << (squashed.charCodeAt(at) % 32);
  return { text, lower, squashed, letters };
}

function escape(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}
