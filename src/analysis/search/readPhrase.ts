import { lexicon } from './lexicon';
import { wordsOf } from '../../common/text/words';

export const SMALL_WORDS: ReadonlySet<string> = new Set(
  wordsOf(`a an the of for to in into on at by from with and or as my me our i we you your it its their is are was be been do does did has have how what which
    where who can want need get fetch find show list see view read retrieve all every any some something someone somebody this that given specific there please would like
    will should could may also again yet still if them they these those here were had`),
);
const INTENTS = [
  [/^(?:get|fetch|find|show|list|see|view|read|retrieve|all|search|look up|browse)\b/, 'get'],
  [/^who\b/, 'who'],
  [/^(?:what|which|where|when|is|are|doe|has|how many|how much|number of)\b/, 'ask'],
] as const;
const LEAD_IN = /^(?:how (?:do|can|would) (?:i|we|you)|how to|i (?:want|need|would like) to|can i|let an? \w+) /;
const OBJECT_FOLLOWS = /^\w+ (?:a|an|the|my|this|some|someone|something|with)\b/;
const MOST_TERMS = 12;
const LONGEST_PHRASE = 3;

/** One idea of a phrase: a word, or a few that the lexicon knows together. */
export interface Term {
  readonly words: readonly string[];
  /** Other words for it. Each is the words that a name must hold. */
  readonly synonyms: readonly (readonly string[])[];
}

export interface Phrase {
  readonly terms: readonly Term[];
  /** `act` starts with a verb, `get` with a verb of reading, `who` with that word and `ask` with another question. A bare name has none. */
  readonly intent?: 'act' | 'get' | 'who' | 'ask';
}

export function readPhrase(text: string): Phrase {
  const plain = wordsOf(text.replace(/['’]s\b/g, ''))
    .join(' ')
    .replace(LEAD_IN, '');
  const words = plain
    .split(' ')
    .filter(Boolean)
    .slice(0, 4 * MOST_TERMS);
  const terms = new Map<string, Term>();
  let startsWithVerb = false;
  for (let at = 0; at < words.length;) {
    let length = Math.min(LONGEST_PHRASE, words.length - at);
    while (length > 1 && !lexicon().has(words.slice(at, at + length).join(' '))) length -= 1;
    const own = words.slice(at, at + length);
    const key = own.join(' ');
    const meaning = lexicon().get(key);
    if (at === 0)
      startsWithVerb =
        meaning?.isVerb === true && (!AMBIGUOUS.has(key) || OBJECT_FOLLOWS.test(plain) || words[1] === 'to');
    // A word that is a noun too means its verb only at the start of an action.
    const synonyms = (meaning?.names ?? []).filter(
      ([first = '']) =>
        !AMBIGUOUS.has(key) || (at === 0 && startsWithVerb) || !lexicon().get(first)?.isVerb || AMBIGUOUS.has(first),
    );
    if (!SMALL_WORDS.has(key) || (at === 0 && startsWithVerb)) terms.set(key, { words: own, synonyms });
    at += length;
  }
  const isAction = startsWithVerb || OBJECT_FOLLOWS.test(plain);
  return {
    // A phrase of small words alone keeps them.
    terms: (terms.size > 0
      ? [...terms.values()]
      : [...new Set(words)].map((word) => ({ words: [word], synonyms: [] }))
    ).slice(0, MOST_TERMS),
    intent:
      INTENTS.find(([start]) => start.test(plain))?.[1] ??
      (isAction && !SMALL_WORDS.has(words[0] ?? '') ? 'act' : undefined),
  };
}

/** Verbs that are as often nouns or adjectives: "issue labels", "post author", "open issues". */
const AMBIGUOUS: ReadonlySet<string> = new Set(
  wordsOf('issue post file place tag link email open start like purchase reply charge review block transfer'),
);

/** How much a word of a name counts against it when the phrase lacks that word. */
export function weightOf(word: string): number {
  // "follow a user" means adding a row, and not deleting one.
  if (word === 'delete' || word === 'remove') return 1.4;
  return SMALL_WORDS.has(word) || word === 'v' || word < 'a' ? 0.3 : 1;
}
