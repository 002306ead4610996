import { wordsOf } from '../../common/text/words';

export const SMALL_WORDS: ReadonlySet<string> = new Set(
  wordsOf(`a an the of for to in on at by from with and or my me our i we you it its is are be do does how what which where who can
    want need get fetch find show list see view retrieve all some this that given specific`),
);

const MOST_WORDS = 12;

/** The words that must be found. A query of small words alone keeps them. */
export function keywordsOf(text: string): string[] {
  const words = [...new Set(wordsOf(text))];
  const keywords = words.filter((word) => !SMALL_WORDS.has(word));
  return (keywords.length > 0 ? keywords : words).slice(0, MOST_WORDS);
}

/** How much a word of a name counts against it when the query lacks that word. */
export function weightOf(word: string): number {
  return SMALL_WORDS.has(word) ? 0.3 : 1;
}
