import type { SearchEntries } from './searchEntries';
import { SMALL_WORDS, weightOf } from './lexicon';
import type { Term } from './readPhrase';
import { stemmer } from 'stemmer';

/** How well a word of a name stands for a word of the phrase. */
const LIKENESS = { same: 1, stem: 0.85, synonym: 0.75, shortened: 0.7, initials: 0.7, inside: 0.3 };

/** Where one term of a phrase is found. */
export interface TermMatch {
  readonly term: Term;
  /** For each name, from 0 to 1. */
  readonly inNames: Float32Array;
  /** For each name, the weight of its words that the term accounts for. */
  readonly explained: Float32Array;
  readonly inDescriptions: Uint8Array;
  /** The schema's words that it matched. */
  readonly found: ReadonlySet<string>;
  /** Greater for a rare term, and 0 for one that the schema does not have. */
  readonly weight: number;
}

export function matchTerm(index: SearchEntries, term: Term, isAlone: boolean): TermMatch {
  const inNames = new Float32Array(index.names.length);
  const explained = new Float32Array(index.names.length);
  const found = new Set<string>();
  let holders = 0;
  const raise = (name: number, likeness: number, weight: number): void => {
    if (likeness <= (inNames[name] ?? 0)) return;
    if (likeness >= LIKENESS.shortened && (inNames[name] ?? 0) < LIKENESS.shortened) holders += 1;
    inNames[name] = likeness;
    explained[name] = weight;
  };
  const findAll = (words: readonly string[], factor: number, isLoose: boolean): void => {
    const [first, ...others] = words.map((word) => namesWith(index, word, isLoose, found));
    const weight = words.reduce((sum, word) => sum + weightOf(word), 0);
    first?.forEach((likeness, name) => {
      let least = likeness;
      for (const other of others) least = Math.min(least, other.get(name) ?? 0);
      raise(name, factor * least, weight);
    });
  };

  findAll(term.words, 1, true);
  if (term.words.length > 1) findAll([term.words.join('')], 1, false);
  // `pr` stands for two words in a row.
  const [word = ''] = term.words;
  if (!isAlone && term.words.length === 1 && word.length === 2 && word !== 'id' && term.synonyms.length === 0)
    index.names.forEach(({ initials }, name) => initials.includes(word) && raise(name, LIKENESS.initials, 2));
  for (const synonym of term.synonyms) findAll(synonym, LIKENESS.synonym, false);

  const text = term.words.length > 1 ? term.words.join(' ') : stemmer(word).replace(/(?<=...)i$/, '');
  // Nearly every description holds any one letter, and most hold any two.
  const inDescriptions =
    text.length < 2
      ? new Uint8Array(index.descriptions.count)
      : index.descriptions.holding(text, isAlone && text.length > 2 ? 'anywhere' : 'atWordStart');
  const weight =
    holders > 0 ? 2 + Math.log(1 + index.names.length / (holders + 4)) : inDescriptions.includes(1) ? 4 : 0;
  return { term, inNames, explained, inDescriptions, found, weight };
}

function namesWith(
  { namesByWord }: SearchEntries,
  keyword: string,
  isLoose: boolean,
  found: Set<string>,
): Map<number, number> {
  const names = new Map<number, number>();
  const stem = stemmer(keyword);
  const isWord = namesByWord.has(keyword);
  const start = stem.slice(0, Math.max(2, stem.length - 1));
  namesByWord.forEach((holders, word) => {
    // Stemming is slow, and leaves the start of a word as it is.
    const sharesStem = word.startsWith(start) && stemmer(word) === stem;
    const likeness =
      word === keyword
        ? LIKENESS.same
        : sharesStem
          ? LIKENESS.stem
          : isLoose
            ? partialLikeness(keyword, stem, word, isWord)
            : 0;
    if (likeness === 0) return;
    if (likeness > LIKENESS.inside) found.add(word);
    for (const name of holders) names.set(name, Math.max(likeness, names.get(name) ?? 0));
  });
  return names;
}

function partialLikeness(keyword: string, stem: string, word: string, isWord: boolean): number {
  // In a schema with stars, `star` is not short for `start`. `org` and `repo` drop more than a letter or two.
  if (word.startsWith(keyword))
    return (isWord && word.length - keyword.length < 3) || keyword.length < 3 ? LIKENESS.inside : LIKENESS.shortened;
  if (word.length > 2 && keyword.length > word.length + 1 && keyword.startsWith(word) && !SMALL_WORDS.has(word))
    return isWord ? LIKENESS.inside : LIKENESS.shortened;
  if (stem.length > 3 && word.length > stem.length + 2 && word.startsWith(stem)) return LIKENESS.shortened;
  return keyword.length > 2 && word.includes(keyword) ? LIKENESS.inside : 0;
}
