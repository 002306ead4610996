import { ownWordMatcher, Said } from './ownWords';
import type { Phrase } from './readPhrase';
import type { TermMatch } from './matchTerm';
import type { SearchEntries, Entry } from './searchEntries';

/** What a term is worth outside an entry's own name, which is worth 1. */
const IN = { owner: 0.85, type: 0.5, argument: 0.6, description: 0.35 };
/** The types that answer "who". */
const PEOPLE = ['user', 'actor', 'person', 'customer', 'account', 'member', 'author'];
const CHANGING_VERBS = ['update', 'edit', 'patch'];
const PERSON_LIFT = 4;
const VERB_LIFT = 3;
/** For a name that is the whole phrase, and more where it is spelled so. */
const OWN_WORDS_LIFT = 6;
const VERBATIM_LIFT = 2;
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
export function wordScorer(index: SearchEntries, matches: readonly TermMatch[], phrase: Phrase): WordScorer {
  const { intent, isCommand } = phrase;
  const unknown = matches.flatMap(({ term, weight }) => (weight > 0 ? [] : term.words));
  const { isSaid, said } = ownWordMatcher(index, phrase.words, unknown);
  const known = matches.filter(({ weight }) => weight > 0);
  const total = known.reduce((sum, { weight }) => sum + weight, 0);
  const full = fullScore(known.length);
  const isAlone = matches.length === 1;

  const isNamedByAny = isSaid.slice();
  const isDescribedByAny = new Uint8Array(index.descriptions.count);
  for (const { inNames, inDescriptions } of known) {
    for (let at = 0; at < inNames.length; at += 1) if (inNames[at]) isNamedByAny[at] = 1;
    for (let at = 0; at < inDescriptions.length; at += 1) if (inDescriptions[at]) isDescribedByAny[at] = 1;
  }

  const people = new Set(intent === 'who' ? PEOPLE.flatMap((word) => index.namesByWord.get(word) ?? []) : []);
  for (const name of people) if ((index.nameWeights[name] ?? 0) > 1) people.delete(name);

  const [verb] = matches;
  const changers = new Set(intent === 'act' ? CHANGING_VERBS.flatMap((word) => index.namesByWord.get(word) ?? []) : []);

  const isMakingOrRemoving = [verb?.term.words ?? [], ...(verb?.term.synonyms ?? [])]
    .flat()
    .some((word) => word === 'create' || word === 'delete');

  /** A mutation that does something else to the same noun is no answer, though one that changes it may well be. */
  function actionLift({ name, description, inputs }: Entry, standsIn: boolean): number {
    if ((verb?.inNames[name] ?? 0) >= IN.argument) return 6;
    if (verb?.inDescriptions[description] === 1) return 5;
    const isInInputs = inputs.some((input) => (verb?.inNames[input] ?? 0) >= IN.argument);
    return standsIn ? 6 + Number(isInInputs) : isInInputs ? 3 : 1;
  }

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
    // "Update" stands for any verb that changes a thing, but only in the mutation for that very thing.
    const standsIn =
      changers.has(name) && operation === 'mutation' && !verb?.inNames[name] && !isMakingOrRemoving && extra <= 1.5;
    if (standsIn) {
      worth += (verb?.weight ?? 0) * IN.description;
      extra -= 1;
    }
    // `addStar` does not name what it stars.
    const isTheVerb = intent === 'act' && operation === 'mutation' && verb?.inNames[name] === 1 && extra <= 1;
    const saying = said(entry);
    const least = LEAST_SHARE * total * (standsIn || isTheVerb ? 0.5 : operation && isNamed ? 0.8 : 1);
    if (matched < least && saying < (entry.depth < 2 ? Said.name : Said.whole)) return undefined;

    const ownerExtra = ownerExplained > 0 ? Math.max(0, (index.nameWeights[owner] ?? 0) - ownerExplained) : 0;
    const unexplained = Math.min(4, Math.max(0, extra)) * EXTRA_WORD + Math.min(4, ownerExtra) * EXTRA_OWNER_WORD;
    const prominence = ownerExplained > 0 && entry.depth === 2 ? entry.prominence + 1.5 : entry.prominence;
    const lift =
      (intent === 'act' && operation === 'mutation' ? actionLift(entry, standsIn) : liftFor(entry, intent, extra)) +
      (isNamed && operation !== 'mutation' && people.has(entry.typeName) ? PERSON_LIFT : 0);
    const byTerms = (full * worth) / (total || 1) + prominence - unexplained + lift + (isTheVerb ? VERB_LIFT : 0);
    const isList = operation === 'query' && intent !== 'act' && index.names[name]?.squashed === phrase.plural;
    if (saying < Said.whole) return byTerms + (isList ? OWN_WORDS_LIFT : 0);
    // "label an issue" has the words of `Issue.labels`, and wants a mutation.
    const isMeant = !isCommand || operation === 'mutation';
    const ownLift = isMeant ? OWN_WORDS_LIFT + (saying === Said.verbatim ? VERBATIM_LIFT : 0) : 0;
    return Math.max(byTerms, (isMeant ? full : IN.owner * full) + prominence + lift) + ownLift;
  }
  return { isNamedByAny, isDescribedByAny, scoreOf };
}

/** A mutation is an action, so without a verb it steps back unless the phrase has all its words. */
function liftFor({ operation }: Entry, intent: Phrase['intent'], extra: number): number {
  if (operation !== 'mutation') return operation === 'query' && intent === 'get' ? 3 : 0;
  return intent !== undefined ? -8 : extra > 0.5 ? -4 : 0;
}
