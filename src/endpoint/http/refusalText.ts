import { isBrokenResult, type Refusal } from './reply';

const QUOTED = /"[^"]*"|“[^”]*”|`[^`']*[`']|(?<!\w)'[^']*'|‘[^’]*’/g;
const COORDINATE = /\b[A-Za-z_]\w*(?:[./][A-Za-z_]\w*)+/g;
const AFTER_ITS_KIND =
  /\b([Tt]ypes?|[Ff]ield|[Aa]rgument|[Ee]num|[Ii]nterface|[Uu]nion|[Ss]calar|[Dd]irective|named|called):? [@A-Z_]\w*/g;

/** Each message, less what names innocent fields: suggestions, positions and echoes of the query. */
export function refusalMessages(refusal: Refusal): string[] {
  // The start of a result that was cut off is full of the names of fields.
  if (isBrokenResult(refusal)) return [];
  const { errors, text, isJson } = refusal;
  const messages = errors.length > 0 || isJson ? errors.map(({ message }) => message) : text.split('\n');
  return messages.map((message) =>
    message
      .slice(0, 2000)
      .replace(/(?:Did you mean|query IntrospectionQuery ?\{|\(line \d+, column \d+\)|\blocations\W*(?:=|\[)).*/s, '')
      .replace(/\s+/g, ' '),
  );
}

/** The server's own words: each message without the names of the schema or the operation in it. */
export function refusalWording(refusal: Refusal): string[] {
  return refusalMessages(refusal).map((message) =>
    message
      .replace(QUOTED, '…')
      .replace(COORDINATE, (name) => (name.endsWith('Exception') ? name : '…'))
      .replace(AFTER_ITS_KIND, '$1 …'),
  );
}

/** For the names of the protocol, such as a header's, which servers quote too. */
export function mentions(refusal: Refusal, pattern: RegExp): boolean {
  return (
    refusalMessages(refusal).some((text) => pattern.test(text)) ||
    refusal.errors.some(({ code }) => pattern.test(code ?? ''))
  );
}
