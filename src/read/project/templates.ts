import jsTokens from 'js-tokens';
import { HOLE } from '../../schema/project';
import { looksLikeSdl } from '../files/looksLikeSdl';

/** GraphQL text in source code. */
export interface Template {
  readonly line: number;
  readonly column: number;
  /** With `HOLE` in place of each character of a `${…}`, line breaks aside. */
  readonly text: string;
  /** It is one piece of a text that the code joins with `+`. */
  readonly isPiece?: boolean;
}

interface Literal {
  readonly start: number;
  text: string;
  /** The last few tokens before it, with spaces between them. */
  readonly before: string;
  readonly isTemplate: boolean;
  isPiece?: boolean;
}

const USUAL_TAGS = ['gql', 'graphql', 'buildSchema'];
/** `import { gql as x }`, `{ gql: x } = require(…)`, `const x = gql`, and the default export of graphql-tag. */
const TAG_ALIAS =
  /\b(?:gql|graphql)(?: as |: (?=\w+[^=]{0,200}\} = require))(\w+)|(\w+)(?: = (?:gql|graphql)\s*[;\n]|(?:, \{[^}]*\})? from ["']graphql-tag["']| = require\(["']graphql-tag["'])/g;

const SPACE = String.raw`(?:\s|\\[nrt])`;
const NAME = String.raw`(?:\w|\uE000|\$\{[^}]*\})+`;
/** How an operation starts, which shows one that has no tag. */
const OPERATION_START = String.raw`(?:${SPACE}|#[^\n]{0,200}\n|\uE000)*(?:(?:query|mutation|subscription)(?:${SPACE}+${NAME})?${SPACE}*(?:\{${SPACE}*(?:[\w.#\uE000$"']|$)|\(${SPACE}*[$#\uE000]|@\w)|fragment\s+${NAME}\s+on\s+${NAME}\s*[{@])`;
/** `{ me { id`, with no keyword. */
const SHORTHAND_START = String.raw`${SPACE}*\{${SPACE}*\w+(?:\([^()]{0,200}\))?\s*\{${SPACE}*\w+(?!\w|\s*[;=])`;
const STARTS_LIKE_OPERATION = new RegExp(`^(?:${OPERATION_START}|${SHORTHAND_START})`);
/** What a message such as "subscription {id} was cancelled" lacks: a capitalised name, variables, or a nested selection. */
const UNLIKE_PROSE = /^\W*\w+ [A-Z\uE000]\w*\s*[({@]|^\W*fragment|\(\s*\$|\{[^{}]*[{(]|\{\s*(?:\n|\\n)/;
const NAMED_AS_QUERY = /(?:query|mutation)["']?(?: : string)? [=:]$/i;
const NAMED_AS_SDL = /(?:type_?defs?|schema|sdl)(?: : string)? [=:]$/i;
/** Finds files worth tokenising, besides those with a tag. */
const UNTAGGED = new RegExp(
  String.raw`["'\x60](?:${OPERATION_START}|${SHORTHAND_START})|\}\s*(?:query|mutation|subscription) \w+\s*[({]|#\s*graphql|(?:[qQ]uery|QUERY)["']?\s*[=:]\s*["'\x60]\s*\{|(?:[dD]efs?|DEFS|[sS]chema|SCHEMA|[sS]dl|SDL)(?:\s*:\s*string)?\s*[=:]\s*\x60`,
);

const SCRIPT = /(?<=<script\b[^>]*>)[^]*?(?=<\/script>)|(?<=^---\r?\n)[^]*?(?=\n---)/g;
const VUE_BLOCK = /(?<=^<(graphql|gql|page-query|static-query)\b[^>]*>)[^]*?(?=<\/\1>)/gm;
/** Code that a page only shows, and comments of markup. */
const NOT_RUN = /^ *(```|~~~)[^]*?^ *\1|<!--[^]*?-->/gm;
const TOKENS_KEPT = 16;

/** Finds the GraphQL in a file of source code, which is tokenised and never run. `otherTags` are those that a config names. */
export function findTemplates(name: string, source: string, otherTags: readonly string[]): Template[] {
  const aliases = /gql|graphql/.test(source) ? Array.from(source.matchAll(TAG_ALIAS), ([, a, b]) => a ?? b ?? '') : [];
  const tags = [...USUAL_TAGS, ...otherTags, ...aliases].filter((tag) => /^\w+$/.test(tag)).join('|');
  const tagStart = new RegExp(String.raw`(?:${tags})(?:\.experimental)?\s*(?:[\x60(<]|\*+/)`, 'gi');
  const blocks = name.endsWith('.vue')
    ? Array.from(source.matchAll(VUE_BLOCK), ({ 0: text, index }) => ({ start: index, text }))
    : [];
  if (blocks.length === 0 && source.search(tagStart) < 0 && !UNTAGGED.test(source)) return [];

  const tagged = new RegExp(
    String.raw`\b(?:${tags})(?: \. experimental)?(?: <[^()\x60]*>)?(?: \()?$|/\*+\s*(?:${tags})\s*\*/$`,
    'i',
  );
  const isGraphql = ({ text, before, isTemplate }: Literal): boolean =>
    (STARTS_LIKE_OPERATION.test(text) && (UNLIKE_PROSE.test(text) || NAMED_AS_QUERY.test(before))) ||
    ((isTemplate || /\b(?:gql|buildSchema) \($/.test(before)) && tagged.test(before)) ||
    /^\s*#\s*graphql\b/i.test(text) ||
    (NAMED_AS_QUERY.test(before) && /^\s*\{\s*\w+\s*[{(}\w]/.test(text)) ||
    (isTemplate && NAMED_AS_SDL.test(before) && looksLikeSdl(text));
  const literals = literalsOf(name, source, tagStart, isGraphql).map((one) => ({ ...one, text: unescape(one.text) }));

  let [line, lineStart] = [1, 0];
  return [...literals, ...blocks]
    .toSorted((a, b) => a.start - b.start)
    .map(({ start, text, isPiece }: Pick<Literal, 'start' | 'text' | 'isPiece'>) => {
      for (let end = source.indexOf('\n', lineStart); end >= 0 && end < start; end = source.indexOf('\n', lineStart))
        [line, lineStart] = [line + 1, end + 1];
      return { line, column: start - lineStart + 1, text, ...(isPiece && { isPiece }) };
    });
}

/** An escaped line break becomes a carriage return, which ends a GraphQL comment and starts no line of the file. */
function unescape(text: string): string {
  return text.replace(
    /\\(?:([`$\\'"])|[nrt]|(?=\r?\n))/g,
    (escape, character?: string) => character ?? (escape === '\\n' ? '\r ' : ' '.repeat(escape.length)),
  );
}

function literalsOf(
  name: string,
  source: string,
  tagStart: RegExp,
  isWanted: (literal: Literal) => boolean,
): Literal[] {
  const found = new Map<number, Literal>();
  const isMarkup = /\.(?:vue|svelte|astro|mdx)$/.test(name);
  const scripts = isMarkup
    ? Array.from(source.matchAll(SCRIPT), ({ 0: code, index }) => [code, index] as const)
    : [[source, 0] as const];
  for (const [code, offset] of scripts) {
    // Read as plain script, a slash or a backtick in JSX can swallow a later template. Read as JSX, a type argument can.
    for (const jsx of /<\/|\/>/.test(code) ? [false, true] : [false])
      for (const literal of tokenize(code, offset, jsx)) if (isWanted(literal)) found.set(literal.start, literal);
  }
  // Prose and markup cannot be tokenised, so there each tag is read by itself.
  const blank = (text: string): string => ' '.repeat(text.length);
  const markup = isMarkup ? source.replace(SCRIPT, blank).replace(NOT_RUN, blank) : '';
  for (const { index } of markup.matchAll(tagStart)) {
    const [literal] = markup[index - 1] === '`' ? [] : tokenize(markup.slice(index), index, false);
    if (literal?.text.includes('{') && isWanted(literal)) found.set(literal.start, literal);
  }
  return [...found.values()];
}

/** The strings and templates of a script, which starts at `offset` of its file. */
function* tokenize(code: string, offset: number, jsx: boolean): Generator<Literal> {
  const open: { literal: Literal; holeStart: number }[] = [];
  const recent: string[] = [];
  let end = 0;
  const finish = (literal: Literal): Literal => ({ ...literal, isPiece: /^\s*\+/.test(code.slice(end, end + 40)) });
  for (const { type, value } of jsTokens(code, { jsx })) {
    const start = end;
    end += value.length;
    if (type === 'WhiteSpace' || type === 'LineTerminatorSequence' || type === 'SingleLineComment') continue;
    const literal = (text: string): Literal => ({
      start: offset + start + 1,
      text,
      before: recent.join(' '),
      isTemplate: value.startsWith('`'),
    });
    const outer = open.at(-1);
    if (type === 'NoSubstitutionTemplate' || (/String/.test(type) && /[\s{]/.test(value)))
      yield finish(literal(value.slice(1, -1)));
    else if (type === 'TemplateHead') open.push({ literal: literal(value.slice(1, -2)), holeStart: end - 2 });
    else if (outer && (type === 'TemplateMiddle' || type === 'TemplateTail')) {
      const hole = code.slice(outer.holeStart, start + 1).replace(/[^\r\n]/g, HOLE);
      outer.literal.text += hole + value.slice(1, type === 'TemplateTail' ? -1 : -2);
      outer.holeStart = end - 2;
      if (type === 'TemplateTail' && open.pop()) yield finish(outer.literal);
    }
    if (recent.push(value.length > 40 ? '…' : value) > TOKENS_KEPT) recent.shift();
  }
}
