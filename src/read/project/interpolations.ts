import { HOLE } from '../../schema/project';

const TOKEN = /"""[^]*?"""|"(?:[^"\\\n]|\\.)*"|#[^\n]*|\uE000(?:[\r\n]*\uE000)*|\w+|[^\s,]/g;
const KEYWORD =
  /^(?:query|mutation|subscription|fragment|extend|schema|type|interface|union|enum|input|scalar|directive)$/;
/** After these, a name or a value must follow. */
const WANTS_MORE = /^(?:[:=@|&[(.$]|on|implements)$/;

/** A `${…}` inside a definition of SDL, whose value only running the code would tell. */
export interface Interpolation {
  readonly offset: number;
  readonly leftOut: 'itself' | 'line' | 'definition';
}

export function blank(text: string): string {
  return text.replace(/[^\r\n]/g, ' ');
}

/** The first word or bracket of a text, after its comments, descriptions and holes. */
export function firstToken(text: string): string | undefined {
  for (const [token] of text.matchAll(TOKEN)) if (!/^["#\uE000]/.test(token)) return token;
  return undefined;
}

/** Blanks each `${…}` of an SDL template. One inside a definition takes as little with it as leaves the rest readable. */
export function withoutInterpolations(template: string): { text: string; interpolations: Interpolation[] } {
  if (!template.includes(HOLE)) return { text: template, interpolations: [] };
  const interpolations: Interpolation[] = [];
  let text = template;
  const erase = (from: number, to: number): void =>
    void (text = text.slice(0, from) + blank(text.slice(from, to)) + text.slice(to));

  for (const tokens of splitDefinitions(template)) {
    const words = tokens.filter(([token]) => !token.startsWith('"')).map(([token]) => token);
    const [first, last] = [tokens[0] as RegExpExecArray, tokens.at(-1) as RegExpExecArray];
    for (const [index, { 0: token, index: offset }] of tokens.entries()) {
      if (!token.includes(HOLE)) continue;
      const [from, to] = [template.lastIndexOf('\n', offset) + 1, `${template}\n`.indexOf('\n', offset + token.length)];
      const standsAlone =
        token.startsWith('"') ||
        (!WANTS_MORE.test(tokens[index - 1]?.[0] ?? '') &&
          !/^[:(]/.test(tokens[index + 1]?.[0] ?? '') &&
          !/\w/.test((template[offset - 1] ?? '') + (template[offset + token.length] ?? '')) &&
          index > 1);
      const isOnPlainLine =
        from > first.index &&
        /^[^{}()]*(?:\([^{}()]*\)[^{}()]*)*$/.test(template.slice(from, to)) &&
        words.includes('{');
      const leftOut = standsAlone ? 'itself' : isOnPlainLine ? 'line' : 'definition';
      interpolations.push({ offset, leftOut });
      if (leftOut === 'line') erase(from, to);
      if (leftOut !== 'definition') continue;
      erase(first.index, last.index + last[0].length);
      break;
    }
  }
  return { text: text.replaceAll(HOLE, ' '), interpolations };
}

/** The tokens of each definition. What stands between definitions is in none. */
function splitDefinitions(text: string): RegExpExecArray[][] {
  const definitions: RegExpExecArray[][] = [];
  let current: RegExpExecArray[] = [];
  let depth = 0;
  const finish = (): void => void (current.length > 0 && definitions.push(current) && (current = []));
  for (const match of text.matchAll(TOKEN)) {
    const [token] = match;
    const previous = current.at(-1)?.[0];
    if (token.startsWith('#')) continue;
    const isComplete =
      depth === 0 &&
      previous !== undefined &&
      !WANTS_MORE.test(previous) &&
      !KEYWORD.test(previous) &&
      !previous.startsWith('"');
    const hasNoBody = current.some(([word]) => /^(?:scalar|union|directive)$/.test(word));
    if (isComplete && hasNoBody && (KEYWORD.test(token) || /^["\uE000]/.test(token))) finish();
    if (token.startsWith(HOLE) && current.length === 0) continue;
    current.push(match);
    depth += Number('{('.includes(token)) - Number('})'.includes(token));
    if (token === '}' && depth === 0) finish();
  }
  finish();
  return definitions;
}
