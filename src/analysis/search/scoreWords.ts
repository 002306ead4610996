import { wordsOf } from '../../common/words';
import type { Entry, SearchEntries } from './searchEntries';

const SMALL_WORDS = new Set(
  wordsOf(`a an the of for to in on at by from with and or my me our i we you it its is are be do does how what which where who can
    want need get fetch find show list see view retrieve all some this that given specific`),
);
const SYNONYMS = ['add create insert new make', 'remove delete destroy', 'update edit change modify set'].map((line) =>
  line.split(' '),
);

/** What one word of the query is worth, by how it was found. */
const WORTH = { whole: 10, shortened: 7, synonym: 6.5, inside: 3, described: 2 };
const IN_OWNER = 0.8;
const EXTRA_WORD = 1.6;
const MOST_WORDS = 12;

/** The words that must be found. A query of small words alone keeps them. */
export function keywordsOf(text: string): string[] {
  const words = [...new Set(wordsOf(text))];
  const keywords = words.filter((word) => !SMALL_WORDS.has(word));
  return (keywords.length > 0 ? keywords : words).slice(0, MOST_WORDS);
}

/** Scores entries by the words of a phrase, in any order. Gives nothing for an entry that lacks more than `mayMiss` of them. */
export function wordScorer(
  { names, nameWords, descriptions, vocabulary }: SearchEntries,
  text: string,
  mayMiss: number,
): (entry: Entry) => number | undefined {
  const keywords = keywordsOf(text);
  const count = keywords.length;
  const abbreviations =
    count < 2 ? [] : keywords.flatMap((keyword, at) => (keyword.length === 2 && keyword !== 'id' ? [at] : []));
  const wordWorths = Array.from(vocabulary.keys(), (word) => {
    const worths = keywords.map((keyword) => worthOf(keyword, word, vocabulary.has(keyword)));
    return worths.some(Boolean) ? worths : undefined;
  });
  const wordWeights = Array.from(vocabulary.keys(), (word) => (SMALL_WORDS.has(word) ? 0.3 : 1));
  // For each name, the worth of each keyword, and then the number of its words that the query lacks.
  const table = new Float32Array(names.length * (count + 1));
  nameWords.forEach((words, index) => {
    const row = index * (count + 1);
    for (const word of words) {
      const worths = wordWorths[word];
      if (worths === undefined) table[row + count] = (table[row + count] ?? 0) + (wordWeights[word] ?? 1);
      else for (let at = 0; at < count; at += 1) table[row + at] = Math.max(table[row + at] ?? 0, worths[at] ?? 0);
    }
    // `pr` stands for two words in a row.
    for (const at of abbreviations) {
      if (!names[index]?.initials.includes(keywords[at] ?? '')) continue;
      table[row + at] = Math.max(table[row + at] ?? 0, WORTH.shortened);
      table[row + count] = Math.max(0, (table[row + count] ?? 0) - 2);
    }
  });
  const stems = keywords.map((keyword) => keyword.replace(/(?<=...)y$/, ''));
  // For each description, one bit for each keyword that it holds.
  const described = new Uint16Array(descriptions.length);
  stems.forEach((stem, at) => {
    for (let index = 0; index < descriptions.length; index += 1)
      if (descriptions[index]?.includes(stem)) described[index] = (described[index] ?? 0) | (1 << at);
  });

  return ({ name, parent, description, prominence, depth, isMutation }) => {
    const own = name * (count + 1);
    const owner = parent === undefined || depth === 1 ? -1 : parent.name * (count + 1);
    const inDescription = described[description] ?? 0;
    let score = 0;
    let missing = 0;
    let isNamed = false;
    let usesOwner = false;
    for (let at = 0; at < count; at += 1) {
      const inName = table[own + at] ?? 0;
      const inOwner = owner < 0 ? 0 : (table[owner + at] ?? 0) * IN_OWNER;
      const worth = Math.max(inName, inOwner) || (inDescription & (1 << at) ? WORTH.described : 0);
      if (worth === 0 && (missing += 1) > mayMiss) return undefined;
      isNamed ||= inName > 0;
      usesOwner ||= inOwner > inName;
      score += worth;
    }
    // Every member of a type has its owner's name, so that alone finds nothing.
    if (!isNamed && inDescription === 0) return undefined;
    // A mutation is an action, so it steps back unless the query has its verb.
    const verb = isMutation && count > 1 && wordWorths[nameWords[name]?.[0] ?? -1] === undefined ? 3 : 0;
    const extra =
      verb + Math.min(4, table[own + count] ?? 0) + (usesOwner ? Math.min(4, table[owner + count] ?? 0) : 0);
    return (isNamed ? score : Math.min(score, count * WORTH.described)) + prominence - extra * EXTRA_WORD;
  };
}

function worthOf(keyword: string, word: string, isWholeWord: boolean): number {
  if (word === keyword) return WORTH.whole;
  // In a schema with stars, `star` is not short for `start`. `org` and `repo` drop more than a letter or two.
  if (word.startsWith(keyword) && ((isWholeWord && word.length - keyword.length < 3) || keyword.length < 3))
    return WORTH.inside;
  if (
    word.startsWith(keyword) ||
    (word.length > 2 && keyword.startsWith(word) && !SMALL_WORDS.has(word) && keyword.length > word.length + 1)
  )
    return WORTH.shortened;
  if (SYNONYMS.some((group) => group.includes(word) && group.includes(keyword))) return WORTH.synonym;
  return keyword.length > 2 && word.includes(keyword) ? WORTH.inside : 0;
}
