import { plainText } from '../../common/text/plainText';
import { shorten } from '../../common/text/wording';
import { wordsOf } from '../../common/text/words';
import type { Operation, TypeRef } from '../../schema/model';
import { findWords, highlightName, Match, matchName, toName, type NameQuery, type Range } from './matchName';
import type { TermMatch } from './matchTerm';
import type { Phrase } from './readPhrase';
import { coordinateOf, lineageOf, type Entry, type EntryKind } from './searchEntries';

export interface Highlighted {
  readonly text: string;
  readonly ranges: readonly Range[];
}

export interface SearchResult {
  readonly kind: EntryKind | 'guide';
  readonly coordinate: Highlighted;
  readonly summary: Highlighted;
  readonly type?: TypeRef;
  /** For a root field. */
  readonly operation?: Operation;
  /** The words of the phrase that it has under another name: "basket → cart". */
  readonly synonyms?: string;
  readonly isDeprecated: boolean;
  /** Where a guide was found. Its title then stands for the coordinate. */
  readonly place?: { readonly guide?: string; readonly heading?: string };
}

const SUMMARY_LENGTH = 130;
const SUMMARY_LEAD = 40;

/** A result as it is shown, with what matched marked. */
export function describeResult(
  entry: Entry,
  parts: readonly NameQuery[],
  terms: readonly TermMatch[],
  slips: Phrase['slips'],
): SearchResult {
  const { element } = entry;
  const lineage = lineageOf(entry);
  const words = terms.flatMap(({ term }) => term.words);
  // A letter or two would be marked all over the text.
  const longWords = words.filter((word) => word.length > 2);
  const own = lineage.flatMap((one) => wordsOf(one.element.name));
  const matched = terms.map(({ term, found, inNames }) => ({
    typed: term.words.join(' '),
    here: lineage.some(({ name }) => inNames[name]) ? [...new Set(own.filter((word) => found.has(word)))] : [],
  }));
  const synonyms = matched.filter(
    ({ typed, here }) =>
      here.length > 0 && (slips.has(typed) || !here.some((word) => typed.includes(word.slice(0, 3)))),
  );
  let offset = 0;
  const ranges = lineage.flatMap(({ element: { name } }, index): Range[] => {
    const start = offset;
    offset += name.length + 1;
    const part = parts[index + parts.length - lineage.length];
    const spelled = part !== undefined && (terms.length === 0 || matchName(toName(name), part) !== Match.none);
    const found = spelled
      ? highlightName(name, part)
      : findWords(name, part || terms.length > 1 ? [...longWords, ...matched.flatMap(({ here }) => here)] : []);
    return found.map(([from, to]) => [start + from, start + to]);
  });
  return {
    kind: entry.kind,
    coordinate: { text: coordinateOf(entry), ranges },
    summary: summarize(element.description ?? '', ranges.length === 0 ? words : words.length > 1 ? longWords : []),
    type: element.type,
    operation: entry.operation,
    synonyms:
      synonyms.map(({ typed, here }) => `${slips.get(typed) ?? typed} → ${here.join(' ')}`).join(', ') || undefined,
    isDeprecated: entry.isDeprecated,
  };
}

/** One line of a description, starting a little before its first match. */
function summarize(description: string, words: readonly string[]): Highlighted {
  const line = plainText(description);
  const first = findWords(line, words)[0]?.[0] ?? 0;
  const start = first > SUMMARY_LEAD ? line.indexOf(' ', first - SUMMARY_LEAD) + 1 : 0;
  const text =
    start > 0 && start <= first ? `…${shorten(line.slice(start), SUMMARY_LENGTH)}` : shorten(line, SUMMARY_LENGTH);
  return { text, ranges: findWords(text, words) };
}
