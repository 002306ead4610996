/** The position after the bracket that closes the one at `start`. Brackets inside `quotes` do not count. */
export function closingBracket(text: string, start: number, quotes: string = '"'): number | undefined {
  let depth = 0;
  let quote: string | undefined;
  for (let index = start; index < text.length; index += 1) {
    const character = text.charAt(index);
    if (quote !== undefined) {
      if (character === '\\') index += 1;
      else if (character === quote) quote = undefined;
    } else if (quotes.includes(character)) quote = character;
    else if ('{[('.includes(character)) depth += 1;
    else if ('}])'.includes(character) && (depth -= 1) === 0) return index + 1;
  }
  return undefined;
}
