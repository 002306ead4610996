import { singular } from '../../common/text/words';
import { SMALL_WORDS } from './lexicon';
import type { Entry, SearchEntries } from './searchEntries';

/** How much of a phrase an entry's name is, with no synonym or guess between them. */
export const Said = {
  no: 0,
  /** Every word of the name is in the phrase. */
  name: 1,
  /** The phrase has no other word that counts, but those of the entry's type: "due date of a loan". */
  whole: 2,
  /** The name's words are also in their order and spelling. */
  verbatim: 3,
} as const;

/** `words` are at most 31, so that each has a bit. A name need not have the `unknown` ones, which lead nowhere. */
export function ownWordMatcher(
  index: SearchEntries,
  words: readonly string[],
  unknown: readonly string[],
): OwnWordMatcher {
  const held = new Uint32Array(index.names.length);
  const counts = new Uint8Array(index.names.length);
  let needed = 0;
  [...new Set(words.map(singular))].forEach((word, at) => {
    const holders = index.namesByWord.get(word) ?? [];
    if (!SMALL_WORDS.has(word) && !unknown.includes(word)) needed |= 1 << at;
    for (const name of holders) {
      held[name] = (held[name] ?? 0) | (1 << at);
      counts[name] = (counts[name] ?? 0) + 1;
    }
  });
  const isSaid = counts.map((count, name) => Number(count > 0 && count === index.wordCounts[name]));
  const runs = new Set(
    words.flatMap((_, from) => words.slice(from).map((__, more) => words.slice(from, from + more + 1).join(''))),
  );

  function said({ name, parent, depth }: Entry): number {
    if (isSaid[name] === 0) return Said.no;
    const own = held[name] ?? 0;
    const ofType = parent !== undefined && depth === 2 && isSaid[parent.name] === 1 ? (held[parent.name] ?? 0) : 0;
    if ((needed & ~(own | ofType)) !== 0) return (own & needed) === 0 ? Said.no : Said.name;
    // A small word is a field's whole name only beside its type: "from of a transfer".
    if ((own & needed) === 0 && ofType === 0) return Said.no;
    return runs.has(index.names[name]?.squashed ?? '') ? Said.verbatim : Said.whole;
  }
  return { isSaid, said };
}

export interface OwnWordMatcher {
  /** For each name, 1 if the phrase has all its words. */
  readonly isSaid: Uint8Array;
  readonly said: (entry: Entry) => number;
}
