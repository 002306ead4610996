import { looksLikeSdl } from '../files/looksLikeSdl';
import jsTokens from 'js-tokens';

/** GraphQL text in source code. */
export interface Template {
  readonly line: number;
  readonly column: number;
  /** With `HOLE` in place of each character of a `${…}`, line breaks aside. */
  readonly text: string;
}

export const HOLE = '\uE000';

const MAY_HOLD_ANY =
  /(?:gql|graphql|buildSchema)(?:\.experimental)?\s*(?:[`(<]|\*+\/)|#\s*graphql|(?:type_?defs?|schema|sdl)(?:\s*:\s*string)?\s*[=:]\s*`/i;
/** These match the last few tokens before a literal. */
const TAGGED =
  /\b(?:gql|graphql|buildSchema)(?: \. experimental)?(?: <[^()`]*>)?(?: \()?$|\/\*+\s*(?:graphql|gql)\s*\*\/$/i;
const TAG = /(?:gql|graphql|buildSchema)(?:\(|\s*\*\/)?\s*`|`(?=#graphql)/gi;
const CALLED = /\b(?:gql|buildSchema) \($/;
const NAMED_AS_SDL = /(?:type_?defs?|schema|sdl)(?: : string)? [=:]$/i;
const SCRIPT = /(?<=<script\b[^>]*>)[^]*?(?=<\/script>)|(?<=^---\r?\n)[^]*?(?=\n---)/g;
const TOKENS_KEPT = 16;

/** Finds the GraphQL in JavaScript, TypeScript, Vue, Svelte or Astro. The code is tokenised, and never run. */
export function findTemplates(name: string, source: string): Template[] {
  if (!MAY_HOLD_ANY.test(source)) return [];
  const scripts = /\.(?:vue|svelte|astro)$/.test(name)
    ? Array.from(source.matchAll(SCRIPT), (match) => [match[0], match.index] as const)
    : [[source, 0] as const];
  let [line, lineStart] = [1, 0];
  return scripts
    .flatMap(([code, offset]) => literalsIn(code).map(({ start, text }) => ({ start: start + offset, text })))
    .toSorted((a, b) => a.start - b.start)
    .map(({ start, text }) => {
      for (let end = source.indexOf('\n', lineStart); end >= 0 && end < start; end = source.indexOf('\n', lineStart))
        [line, lineStart] = [line + 1, end + 1];
      return { line, column: start - lineStart + 1, text: text.replace(/\\([`$\\'])/g, '$1') };
    });
}

/**
 * Read as plain script, a slash or a backtick in JSX can swallow a later template. Read as JSX, a type
 * argument can. So where the first reading misses a tag, both count.
 */
function literalsIn(code: string): { start: number; text: string }[] {
  const found = tokenizeForLiterals(code, false);
  const starts = new Set(found.map(({ start }) => start));
  const missesAny = [...code.matchAll(TAG)].some(({ 0: tag, index }) => !starts.has(index + tag.length));
  return missesAny ? [...found, ...tokenizeForLiterals(code, true).filter(({ start }) => !starts.has(start))] : found;
}

function tokenizeForLiterals(code: string, jsx: boolean): { start: number; text: string }[] {
  const found: { start: number; text: string }[] = [];
  const open: { start: number; text: string; before: string; holeStart: number }[] = [];
  const recent: string[] = [];
  const keep = (start: number, text: string, before: string): void => {
    if (TAGGED.test(before) || /^\s*#\s*graphql\b/i.test(text) || (NAMED_AS_SDL.test(before) && looksLikeSdl(text)))
      found.push({ start, text });
  };

  let offset = 0;
  for (const { type, value } of jsTokens(code, { jsx })) {
    const [start, end] = [offset, offset + value.length];
    offset = end;
    if (type === 'WhiteSpace' || type === 'LineTerminatorSequence' || type === 'SingleLineComment') continue;
    const outer = open.at(-1);
    if (type === 'NoSubstitutionTemplate') keep(start + 1, value.slice(1, -1), recent.join(' '));
    else if (type === 'StringLiteral' && recent.at(-1) === '(' && CALLED.test(recent.slice(-2).join(' ')))
      found.push({ start: start + 1, text: value.slice(1, -1).replaceAll('\\n', '  ').replaceAll('\\"', '"') });
    else if (type === 'TemplateHead')
      open.push({ start: start + 1, text: value.slice(1, -2), before: recent.join(' '), holeStart: end - 2 });
    else if (outer && (type === 'TemplateMiddle' || type === 'TemplateTail')) {
      outer.text +=
        code.slice(outer.holeStart, start + 1).replace(/[^\r\n]/g, HOLE) +
        value.slice(1, type === 'TemplateTail' ? -1 : -2);
      outer.holeStart = end - 2;
      if (type === 'TemplateTail' && open.pop()) keep(outer.start, outer.text, outer.before);
    }
    if (recent.push(value.length > 40 ? '…' : value) > TOKENS_KEPT) recent.shift();
  }
  return found;
}
