import { SMALL_WORDS, weightOf } from './keywords';
import type { Entry, SearchEntries } from './searchEntries';

const SYNONYMS = ['add create insert new make', 'remove delete destroy', 'update edit change modify set'].map((line) =>
  line.split(' '),
);

/** What one word of the query is worth, by how it was found. */
const WORTH = { whole: 10, shortened: 7, synonym: 6.5, inside: 3, described: 2 };
const IN_OWNER = 0.8;
const EXTRA_WORD = 1.6;

/** Scores entries by keywords, in any order. Gives nothing for an entry that lacks more than `mayMiss` of them. */
export function wordScorer(
  index: SearchEntries,
  keywords: readonly string[],
): (entry: Entry, mayMiss: number) => number | undefined {
  const count = keywords.length;
  const { worths, extraWords, foundWords } = findInNames(index, keywords);
  const described = findInDescriptions(index.descriptions, keywords);

  return (entry, mayMiss) => {
    const { name, parent } = entry;
    const owner = parent === undefined || entry.depth === 1 ? -1 : parent.name;
    const inDescription = described[entry.description] ?? 0;
    let score = 0;
    let missing = 0;
    let isNamed = false;
    let usesOwner = false;
    for (let at = 0; at < count; at += 1) {
      const inName = worths[name * count + at] ?? 0;
      const inOwner = owner < 0 ? 0 : (worths[owner * count + at] ?? 0) * IN_OWNER;
      const worth = Math.max(inName, inOwner) || (inDescription & (1 << at) ? WORTH.described : 0);
      if (worth === 0 && (missing += 1) > mayMiss) return undefined;
      isNamed ||= inName > 0;
      usesOwner ||= inOwner > inName;
      score += worth;
    }
    // Every member of a type has its owner's name, so that alone finds nothing.
    if (!isNamed && inDescription === 0) return undefined;
    // A mutation is an action, so it steps back unless the query has its verb.
    const verb = entry.isMutation && count > 1 && !foundWords.has(index.firstWords[name] ?? '') ? 3 : 0;
    const extra = verb + Math.min(4, extraWords[name] ?? 0) + (usesOwner ? Math.min(4, extraWords[owner] ?? 0) : 0);
    return (isNamed ? score : Math.min(score, count * WORTH.described)) + entry.prominence - extra * EXTRA_WORD;
  };
}

interface FoundInNames {
  /** For each name, the worth of each keyword. */
  readonly worths: Float32Array;
  /** For each name, the weight of its words that the query lacks. */
  readonly extraWords: Float32Array;
  readonly foundWords: ReadonlySet<string>;
}

function findInNames({ names, namesByWord, nameWeights }: SearchEntries, keywords: readonly string[]): FoundInNames {
  const count = keywords.length;
  const worths = new Float32Array(names.length * count);
  const raise = (name: number, at: number, worth: number): void => {
    worths[name * count + at] = Math.max(worths[name * count + at] ?? 0, worth);
  };
  const extraWords = nameWeights.slice();
  const excuse = (name: number, weight: number): void => {
    extraWords[name] = Math.max(0, (extraWords[name] ?? 0) - weight);
  };
  const foundWords = new Set<string>();
  keywords.forEach((keyword, at) => {
    const isWholeWord = namesByWord.has(keyword);
    const synonyms = SYNONYMS.find((group) => group.includes(keyword));
    namesByWord.forEach((holders, word) => {
      const worth = worthOf(keyword, word, isWholeWord, synonyms);
      if (worth === 0) return;
      const weight = foundWords.has(word) ? 0 : weightOf(word);
      foundWords.add(word);
      for (const name of holders) {
        raise(name, at, worth);
        excuse(name, weight);
      }
    });
    // `pr` stands for two words in a row.
    if (count < 2 || keyword.length !== 2 || keyword === 'id') return;
    names.forEach(({ initials }, name) => {
      if (!initials.includes(keyword)) return;
      raise(name, at, WORTH.shortened);
      excuse(name, 2);
    });
  });
  return { worths, extraWords, foundWords };
}

/** For each description, one bit for each keyword that it holds. */
function findInDescriptions(descriptions: readonly string[], keywords: readonly string[]): Uint16Array {
  const described = new Uint16Array(descriptions.length);
  keywords.forEach((keyword, at) => {
    const stem = keyword.replace(/(?<=...)y$/, '');
    for (let index = 0; index < descriptions.length; index += 1)
      if (descriptions[index]?.includes(stem)) described[index] = (described[index] ?? 0) | (1 << at);
  });
  return described;
}

function worthOf(keyword: string, word: string, isWholeWord: boolean, synonyms?: readonly string[]): number {
  if (word === keyword) return WORTH.whole;
  if (word.startsWith(keyword)) {
    // In a schema with stars, `star` is not short for `start`. `org` and `repo` drop more than a letter or two.
    return (isWholeWord && word.length - keyword.length < 3) || keyword.length < 3 ? WORTH.inside : WORTH.shortened;
  }
  if (word.length > 2 && keyword.length > word.length + 1 && keyword.startsWith(word) && !SMALL_WORDS.has(word))
    return WORTH.shortened;
  if (synonyms?.includes(word)) return WORTH.synonym;
  return keyword.length > 2 && word.includes(keyword) ? WORTH.inside : 0;
}
