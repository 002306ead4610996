import { singular, splitWords, wordsOf } from '../../common/text/words';
import { lexicon, SMALL_WORDS } from './lexicon';
import { mendSlip } from './mendSlip';
import type { SearchEntries } from './searchEntries';

const INTENTS = [
  [/^(?:get|fetch|find|show|list|see|view|read|retrieve|all|search|look up|browse)\b/, 'get'],
  [/^who\b/, 'who'],
  [/^(?:what|which|where|when|is|are|doe|has|how many|how much|number of)\b/, 'ask'],
] as const;
const LEAD_IN = /^(?:how (?:do|can|would) (?:i|we|you)|how to|i (?:want|need|would like) to|can i|let an? \w+) /;
const OBJECT = /^(?:an?|the|my|this|some|someone|something|with)$/;
const MOST_WORDS = 31;
const MOST_TERMS = 12;
const LONGEST_PHRASE = 3;

/** One idea of a phrase: a word, or a few that the lexicon knows together. */
export interface Term {
  readonly words: readonly string[];
  /** Other words for it. Each is the words that a name must hold. */
  readonly synonyms: readonly (readonly string[])[];
}

export interface Phrase {
  /** As they were typed, but for slips. */
  readonly words: readonly string[];
  /** What was typed, by the word that it was taken for. */
  readonly slips: ReadonlyMap<string, string>;
  readonly terms: readonly Term[];
  /** `act` starts with a verb, `get` with a verb of reading, `who` with that word and `ask` with another question. A bare name has none. */
  readonly intent?: 'act' | 'get' | 'who' | 'ask';
  /** Its last word, where that is a plural: "open issues" asks for a list of issues. */
  readonly plural?: string;
  /** Its form shows an action, whatever its words: "label an issue". */
  readonly isCommand: boolean;
}

export function readPhrase(index: SearchEntries, text: string): Phrase {
  const slips = new Map<string, string>();
  const spelled = splitWords(text.replace(/['’]s\b/g, ''))
    .slice(0, MOST_WORDS)
    .map((typed) => {
      const meant = mendSlip(index, typed);
      if (meant !== typed) slips.set(singular(meant), typed);
      return meant;
    })
    .join(' ')
    .replace(LEAD_IN, '')
    .split(' ')
    .filter(Boolean);
  const words = spelled.map(singular);
  const terms = new Map<string, Term>();
  let startsWithVerb = false;
  let isCommand = false;
  for (let at = 0; at < words.length;) {
    const isPlural = spelled[at] !== words[at];
    const own = longestKnown(words.slice(at, at + LONGEST_PHRASE), isPlural);
    const key = own.join(' ');
    const { asVerb = [], asNoun = [] } = lexicon().get(key) ?? {};
    const next = words[at + own.length] ?? '';
    if (at === 0) isCommand = !isPlural && (asVerb.length > 0 || !SMALL_WORDS.has(key)) && OBJECT.test(next);
    // A noun is read as a verb only where an object follows it.
    const isNoun = isPlural || AMBIGUOUS.has(key) || index.nouns.has(key);
    const isVerb = asVerb.length > 0 && (!isNoun || (at === 0 && (isCommand || (!isPlural && next === 'to'))));
    if (at === 0) startsWithVerb = isVerb;
    // "my account" is also the schema's own `account`.
    const nouns = own.length > 1 ? own.filter((word) => !SMALL_WORDS.has(word)) : [];
    const itself = nouns.length === 1 && index.nouns.has(nouns[0] ?? '') ? [nouns] : [];
    if (!SMALL_WORDS.has(key) || (at === 0 && isVerb))
      terms.set(key, { words: own, synonyms: [...(isVerb ? asVerb : []), ...asNoun, ...itself] });
    at += own.length;
  }
  const plain = words.join(' ');
  return {
    words: spelled,
    slips,
    // A phrase of small words alone keeps them.
    terms: (terms.size > 0
      ? [...terms.values()]
      : [...new Set(words)].map((word) => ({ words: [word], synonyms: [] }))
    ).slice(0, MOST_TERMS),
    intent: INTENTS.find(([start]) => start.test(plain))?.[1] ?? (startsWithVerb || isCommand ? 'act' : undefined),
    isCommand,
    plural: spelled.at(-1) === words.at(-1) ? undefined : spelled.at(-1),
  };
}

/** The most words from the start that the lexicon knows together, or else one. A plural starts no verb. */
function longestKnown(words: readonly string[], isPlural: boolean): readonly string[] {
  const meaning = lexicon().get(words.join(' '));
  const isKnown = meaning !== undefined && (!isPlural || meaning.asNoun.length > 0);
  return isKnown || words.length === 1 ? words : longestKnown(words.slice(0, -1), isPlural);
}

/** Verbs that are as often nouns or adjectives: "issue labels", "post author", "open issues". */
const AMBIGUOUS: ReadonlySet<string> = new Set(
  wordsOf('issue post file place tag link email open start like purchase reply charge review block transfer'),
);
