const QUOTE = /(?<!\\)(?:\\\\)*"/g;
/** Inner quotes that hug their words, as in prose: `"The "best" tea" GREEN`. */
const QUOTED_WORDS = /^"[^"]*(?:(?<=[\s([])"[^\s"](?:[^"]*[^\s"])?"[^"]*?)+"(?=\s|$)/;
const DEFINITION_FOLLOWS =
  /^\s*(?:"[^"]*"\s+)*(?:\w+\s*[:(@]|(?:extend|type|interface|union|enum|input|scalar|directive|schema)\s+[\w@{])/;

/**
 * For the rest of a line from a description on: that one's length, if its printer left quotes in it unescaped.
 * `length` is the description's by the grammar. Gives `unsure` where the line can be read both ways.
 */
export function lengthWithBareQuotes(line: string, length: number, startsLine: boolean): number | 'unsure' | undefined {
  const rest = line.slice(length);
  if (!rest.includes('"') || /^\s[^"]*#|^#/.test(rest)) return undefined;
  const isBalanced = (rest.match(QUOTE)?.length ?? 0) % 2 === 0;
  const opensWord = /[\s([]/.test(line[length - 2] ?? '') && /^\S/.test(rest);
  if (!opensWord && (isBalanced || rest.includes('#')) && DEFINITION_FOLLOWS.test(rest)) return undefined;
  const fillsLine = startsLine && line.endsWith('"');
  if (fillsLine && (!isBalanced || /^\S/.test(rest))) return line.length;
  const mended = opensWord ? QUOTED_WORDS.exec(line)?.[0].length : undefined;
  return mended ?? (fillsLine || /^\w[\w ]*"/.test(rest) ? 'unsure' : undefined);
}
