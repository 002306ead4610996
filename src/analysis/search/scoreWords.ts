import type { Phrase } from './readPhrase';
import type { TermMatch } from './matchTerm';
import type { SearchEntries, Entry } from './searchEntries';

/** What a term is worth outside an entry's own name, which is worth 1. */
const IN = { owner: 0.85, type: 0.5, argument: 0.6, description: 0.35 };
/** The types that answer "who". */
const PEOPLE = ['user', 'actor', 'person', 'customer', 'account', 'member', 'author'];
const PERSON_LIFT = 4;
const EXTRA_WORD = 1.3;
const EXTRA_OWNER_WORD = 1;
/** The least share of a phrase that a result must match. */
const LEAST_SHARE = 0.5;

/** The score of an entry that matches all of a phrase. */
export function fullScore(termCount: number): number {
  return termCount <= 1 ? 12 : 14 + 6 * Math.min(termCount, 3);
}

export interface WordScorer {
  /** For each name and each description, 1 if it holds a term. Only an entry with one of those has a score. */
  readonly isNamedByAny: Uint8Array;
  readonly isDescribedByAny: Uint8Array;
  /** Nothing for an entry that matches too little of the phrase. */
  readonly scoreOf: (entry: Entry) => number | undefined;
}

/** Scores entries by the terms of a phrase, in any order. */
export function wordScorer(index: SearchEntries, matches: readonly TermMatch[], intent: Phrase['intent']): WordScorer {
  const known = matches.filter(({ weight }) => weight > 0);
  const total = known.reduce((sum, { weight }) => sum + weight, 0);
  const full = fullScore(known.length);
  const isAlone = matches.length === 1;

  const isNamedByAny = new Uint8Array(index.names.length);
  const isDescribedByAny = new Uint8Array(index.descriptions.count);
  for (const { inNames, inDescriptions } of known) {
    for (let at = 0; at < inNames.length; at += 1) if (inNames[at]) isNamedByAny[at] = 1;
    for (let at = 0; at < inDescriptions.length; at += 1) if (inDescriptions[at]) isDescribedByAny[at] = 1;
  }

  const people = new Set(intent === 'who' ? PEOPLE.flatMap((word) => index.namesByWord.get(word) ?? []) : []);
  for (const name of people) if ((index.nameWeights[name] ?? 0) > 1) people.delete(name);

  function scoreOf(entry: Entry): number | undefined {
    // Every member of a type has its owner's name, so that alone finds nothing.
    const isNamed = isNamedByAny[entry.name] === 1;
    if (!isNamed && isDescribedByAny[entry.description] === 0) return undefined;
    const { name, parent, operation } = entry;
    const owner = parent === undefined || entry.depth === 1 ? -1 : parent.name;
    let worth = 0;
    let matched = 0;

    let extra = index.nameWeights[name] ?? 0;
    let ownerExplained = 0;
    for (const { inNames, explained, inDescriptions, weight } of known) {
      const inName = inNames[name] ?? 0;
      const inOwner = owner < 0 || isAlone ? 0 : (inNames[owner] ?? 0) * IN.owner;
      const inDescription = inDescriptions[entry.description] === 1 ? IN.description : 0;
      let best = Math.max(inName, inOwner, inDescription);
      if (!isAlone && entry.typeName >= 0) best = Math.max(best, (inNames[entry.typeName] ?? 0) * IN.type);
      if (!isAlone) for (const input of entry.inputs) best = Math.max(best, (inNames[input] ?? 0) * IN.argument);
      if (best === 0) continue;
      if (inOwner > inName) ownerExplained += explained[owner] ?? 0;
      else extra -= explained[name] ?? 0;

      worth += weight * best;
      matched += weight;
    }
    if (matched < LEAST_SHARE * total * (operation && isNamed ? 0.8 : 1)) return undefined;

    const ownerExtra = ownerExplained > 0 ? Math.max(0, (index.nameWeights[owner] ?? 0) - ownerExplained) : 0;
    const unexplained = Math.min(4, Math.max(0, extra)) * EXTRA_WORD + Math.min(4, ownerExtra) * EXTRA_OWNER_WORD;
    const prominence = ownerExplained > 0 && entry.depth === 2 ? entry.prominence + 1.5 : entry.prominence;
    const lift =
      liftFor(entry, intent, extra) +
      (isNamed && operation !== 'mutation' && people.has(entry.typeName) ? PERSON_LIFT : 0);
    return (full * worth) / total + prominence - unexplained + lift;
  }
  return { isNamedByAny, isDescribedByAny, scoreOf };
}

/** A mutation is an action, so it comes forward for a verb, and steps back unless the phrase has all its words. */
function liftFor({ operation }: Entry, intent: Phrase['intent'], extra: number): number {
  if (operation !== 'mutation') return operation === 'query' && intent === 'get' ? 3 : 0;
  return intent === 'act' ? 6 : intent !== undefined ? -8 : extra > 0.5 ? -4 : 0;
}
