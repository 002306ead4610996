const WORD = /[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+/g;

/** The words of a name or a phrase, in lower case and in the singular. */
export function wordsOf(text: string): string[] {
  return (text.match(WORD) ?? []).map((word) => singular(word.toLowerCase()));
}

function singular(word: string): string {
  if (word.length < 4 || /(?:ss|us|is)$/.test(word)) return word;
  return word.replace(/ies$/, 'y').replace(/(?<=ch|sh|ss|x|us)es$|s$/, '');
}
