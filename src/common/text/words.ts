export const WORD = /[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+/g;

/** The words of a name or a phrase, in lower case and in the singular. */
export function wordsOf(text: string): string[] {
  return splitWords(text).map(singular);
}

export function splitWords(text: string): string[] {
  return (text.match(WORD) ?? []).map((word) => word.toLowerCase());
}

export function pluralOf(noun: string): string {
  if (
    /(?:(?:shipp|bill|pric|market|track|messag)ing|data|info|media|staff|feedback|people|checkout|search|\d)$/.test(
      noun,
    ) ||
    noun.length < 3
  )
    return noun;
  return /[^aeiou]y$/.test(noun) ? `${noun.slice(0, -1)}ies` : /(?:s|x|ch|sh)$/.test(noun) ? `${noun}es` : `${noun}s`;
}

export function singular(word: string): string {
  if (word.length < 4 || /(?:ss|us|is)$/.test(word)) return word;
  return word.replace(/ies$/, 'y').replace(/(?<=ch|sh|ss|x|[^aeo]us)es$|s$/, '');
}
