import { stemmer } from 'stemmer';
import { singular } from '../../common/text/words';
import { lexicon, SMALL_WORDS } from './lexicon';
import { Match, matchSlip } from './matchName';
import type { SearchEntries } from './searchEntries';

/** Shorter words are one letter from too many others, so only a swap or an extra letter is mended there. */
const SHORTEST_MENDED = 5;

/** The word that was meant: `typed` itself, unless nothing knows it and a known word is one slip away. */
export function mendSlip({ namesByWord, spelledWords, descriptions }: SearchEntries, typed: string): string {
  const word = singular(typed);
  if (namesByWord.has(word) || SMALL_WORDS.has(word) || lexicon().has(word)) return typed;
  const isNear = (one: string): boolean =>
    matchSlip(one, typed) === Match.slip &&
    (one.length >= SHORTEST_MENDED || [...one].every((letter) => typed.includes(letter)));
  const holderCount = (one: string): number => namesByWord.get(singular(one))?.length ?? 0;
  // The start of a word may be a short form, or still being typed. It is only ever completed.
  const stem = stemmer(typed);
  const completions = spelledWords.filter((one) => one.startsWith(stem));
  const [meant] = (completions.length > 0 ? completions : [...spelledWords, ...lexicon().keys()])
    .filter(isNear)
    .toSorted((a, b) => holderCount(b) - holderCount(a));
  return meant === undefined || descriptions.hasWord(typed) ? typed : meant;
}
