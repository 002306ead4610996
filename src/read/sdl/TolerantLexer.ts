import { lengthWithBareQuotes } from './bareQuotes';
import { Lexer, Source, Token, type TokenKind } from 'graphql';
import { dedentBlockStringLines } from 'graphql/language/blockString.js';
import { unescapeString } from './unescapeString';

/** The kind of a token that could not be read. Its value says why. */
export const INVALID = 'Invalid' as TokenKind;

const IGNORED = /[ \t,\uFEFF]*/y;
const NAME = /[_A-Za-z][\w\u00AD\u200B-\u200D\u2060]*/y;
const NUMBER = /-?(?:\d+(?:\.(?!\.)\d*)?|\.\d+)(?:[eE][+-]?\d+)?/y;
const PUNCTUATOR = /\.\.\.|[!$&():=@[\]{|}]/y;
const REST_OF_LINE = /[^\r\n]*/y;
const INVISIBLE = /(?:[^\P{Cc}\r\n\t]|[\p{Cf}\p{Zl}\p{Zp}]|[^\P{Zs} ]|&nbsp;)+/uy;
const OTHER_QUOTES = /[“”]{3}([^“”]{0,20000})[“”]{3}|[“„]([^“”"\r\n]{0,2000})[”“"]|['‘]([^'‘’\r\n]{0,2000})['’]/y;
const PROMPT = /(?:[$%❯] |[\w.-]{1,40}@[\w.-]{1,60}[: ][^\r\n]{0,200}?[$%#](?= |$)|PS [A-Z]:\\)[^\r\n]*/my;
const FULL_WIDTH = /[！（），：＝＠［］｛｜｝]/y;
const MAX_MENDED_LENGTH = 5000;
const LINE_BREAK = /\r\n|[\r\n]/g;

/**
 * Reads what graphql-js's lexer reads, and what comes with text from web pages, terminals and other
 * languages. It never throws, so that reading can go on after an error.
 */
export class TolerantLexer extends Lexer {
  firstCommentLine = 0;
  readonly #text: string;
  readonly #onDeviation: (message: string, line: number) => void;
  #position = 0;
  #lastTokenLine = 0;
  #hasBlockCommentEnd = true;

  constructor(text: string, onDeviation: (message: string, line: number) => void) {
    // graphql-js searches the source for the line of each error, which is quadratic for many errors.
    super(new Source(''));
    this.#text = text;
    this.#onDeviation = onDeviation;
  }

  override lookahead(): Token {
    return this.after(this.token);
  }

  after(token: Token): Token {
    return token.kind === '<EOF>' ? token : (token.next ?? Object.assign(token, { next: this.#read() }).next);
  }

  /** Takes the rest of a description into the current token, where bare quotes ended it early. */
  mendDescription(): void {
    const { token, lastToken } = this;
    // In minified SDL, names touch strings everywhere. A string at the end of its line has ended.
    if (/\S/.test(this.#text[token.start - 1] ?? '') || /[\r\n]/.test(this.#text[token.end] ?? '\n')) return;
    const line = (
      /^[^\r\n]*/.exec(this.#text.slice(token.start, token.start + MAX_MENDED_LENGTH))?.[0] ?? ''
    ).trimEnd();
    const found = lengthWithBareQuotes(
      line,
      token.end - token.start,
      lastToken.line < token.line || lastToken.kind === '<SOF>',
    );
    const length = token.kind === 'BlockString' && found !== undefined ? 'unsure' : found;
    if (length === undefined) return;
    if (length === 'unsure')
      return this.#onDeviation(
        'A name stands between two strings, and was read as a name. If it is part of a description, escape the quotes.',
        token.line,
      );

    this.#onDeviation('Bare quotes inside a description were kept as text.', token.line);
    this.#position = token.start + length;
    this.line = this.#lastTokenLine = token.line;
    this.lineStart = token.start - token.column + 1;
    Object.assign(token, { value: unescapeString(line.slice(1, length - 1)).value, end: this.#position, next: null });
  }

  #read(): Token {
    while (this.#skip());
    const [start, { line }] = [this.#position, this];
    const column = start - this.lineStart + 1;
    const [kind, value] = this.#scan();
    this.#lastTokenLine = this.line;
    return new Token(kind, start, this.#position, line, column, value);
  }

  /** Passes over one run of text that is no token. Tells whether there was any. */
  #skip(): boolean {
    IGNORED.lastIndex = this.#position;
    IGNORED.test(this.#text);
    const at = (this.#position = IGNORED.lastIndex);
    const first = this.#text[at] ?? '';
    const isInColumnOne = at === this.lineStart;
    if (isInColumnOne && this.#match(PROMPT)) return this.#repaired(true, 'A shell prompt was ignored.');
    if (/[\w"!():=@[\]{|}]/.test(first)) return false;
    if (first === '\n' || first === '\r') return this.#advanceTo(at + (this.#text.startsWith('\r\n', at) ? 2 : 1));
    if (first === '#') {
      this.firstCommentLine ||= this.line;
      return this.#match(REST_OF_LINE) !== undefined;
    }
    const message = this.#skipStray(at);
    if (message !== undefined) this.#onDeviation(message, this.line);
    return message !== undefined;
  }

  #skipStray(at: number): string | undefined {
    if (this.#match(INVISIBLE)) return 'Invisible characters, such as no-break spaces, were read as spaces.';
    if (this.#match(/[;，；]/y)) return 'Semicolons or full-width commas were ignored.';
    if (this.#match(/%\s*$/y)) return 'A shell prompt was ignored.';
    if (this.#lastTokenLine < this.line && this.#match(/>/y)) return 'The “>” of a quotation was ignored.';
    if (this.#text.startsWith('//', at) && this.#match(REST_OF_LINE)) return 'Comments in the style of C were ignored.';
    if (!this.#text.startsWith('/*', at) || !this.#hasBlockCommentEnd) return undefined;
    const end = this.#text.indexOf('*/', at + 2);
    this.#hasBlockCommentEnd = end >= 0;
    return end >= 0 && this.#advanceTo(end + 2) ? 'Comments in the style of C were ignored.' : undefined;
  }

  #scan(): [kind: TokenKind, value?: string] {
    if (this.#position >= this.#text.length) return ['<EOF>'];
    const name = this.#match(NAME)?.[0];
    if (name !== undefined)
      return [
        'Name',
        /\W/.test(name) ? this.#repaired(name.replace(/\W/g, ''), 'Invisible characters in names were removed.') : name,
      ];
    if (this.#match(/&amp;/y)) return [this.#repaired('&', 'HTML entities were decoded.')];
    const punctuator = this.#match(PUNCTUATOR)?.[0];
    if (punctuator !== undefined) return [punctuator as TokenKind];
    if (this.#text.startsWith('"""', this.#position)) return this.#blockString();
    if (this.#text[this.#position] === '"') return this.#string();
    const number = this.#match(NUMBER)?.[0];
    if (number !== undefined) return this.#number(number);

    const [, block, ...plain] = this.#match(OTHER_QUOTES) ?? [];
    const quoted = block === undefined ? plain.find((text) => text !== undefined) : dedent(block);
    if (quoted !== undefined)
      return ['String', this.#repaired(quoted, 'Curly or single quotes were read as straight double quotes.')];
    const wide = this.#match(FULL_WIDTH)?.[0];
    if (wide !== undefined)
      return [this.#repaired(wide.normalize('NFKC') as TokenKind, 'Full-width punctuation was read as ASCII.')];
    return [INVALID, `Unexpected character “${this.#match(/./suy)?.[0]}”.`];
  }

  #number(text: string): [TokenKind, string] {
    if (this.#match(/[\w.]+/y)) return [INVALID, 'Invalid number: a name cannot start with a digit.'];
    const value = text
      .replace(/^(-?)0*(?=\d)/, '$1')
      .replace(/^(-?)\./, (_, sign: string) => `${sign}0.`)
      .replace(/\.(?!\d)/, '.0');
    if (value !== text) this.#onDeviation('Numbers such as .5 and 01 were put into GraphQL’s form.', this.line);
    return [/[.e]/i.test(value) ? 'Float' : 'Int', value];
  }

  #blockString(): [TokenKind, string] {
    const start = this.#position + 3;
    let end = this.#text.indexOf('"""', start);
    while (end > start && this.#text[end - 1] === '\\') end = this.#text.indexOf('"""', end + 3);
    const extra = end > start ? /^"{1,2}(?=\s|$)/.exec(this.#text.slice(end + 3, end + 6))?.[0] : undefined;
    if (extra) end += this.#repaired(extra.length, 'Bare quotes inside a description were kept as text.');
    this.#advanceTo(end < 0 ? start : end + 3);
    if (end < 0) return [INVALID, 'Unterminated string.'];
    return ['BlockString', dedent(this.#text.slice(start, end).replaceAll('\\"""', '"""'))];
  }

  #string(): [TokenKind, string] {
    const start = this.#position + 1;
    let end = start;
    while (end < this.#text.length && this.#text[end] !== '"') end += this.#text[end] === '\\' ? 2 : 1;
    let raw = this.#text.slice(start, end);
    const hasBreak = /[\r\n]/.test(raw);
    // A quote with text right after it opens the next string, so this one was never closed.
    if (end >= this.#text.length || (hasBreak && /[^\s,)\]}]/.test(this.#text[end + 1] ?? ''))) {
      this.#match(REST_OF_LINE);
      return [INVALID, 'Unterminated string.'];
    }
    if (hasBreak) raw = this.#repaired(dedent(raw), 'Line breaks in a "string" were kept.');
    const { value, isRepaired } = unescapeString(raw);
    if (isRepaired) this.#onDeviation('Backslashes that start no valid escape were kept as text.', this.line);
    this.#advanceTo(end + 1);
    return ['String', value];
  }

  #repaired<T>(value: T, message: string): T {
    this.#onDeviation(message, this.line);
    return value;
  }

  #match(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.#position;
    const match = pattern.exec(this.#text) ?? undefined;
    if (match !== undefined && pattern === OTHER_QUOTES) this.#advanceTo(pattern.lastIndex);
    else if (match !== undefined) this.#position = pattern.lastIndex;
    return match;
  }

  /** Moves on, and counts the lines on the way. */
  #advanceTo(end: number): true {
    for (let index = this.#position; index < end; index += 1) {
      const character = this.#text[index];
      if (character !== '\n' && (character !== '\r' || this.#text[index + 1] === '\n')) continue;
      this.line += 1;
      this.lineStart = index + 1;
    }
    this.#position = end;
    return true;
  }
}

function dedent(text: string): string {
  return dedentBlockStringLines(text.split(LINE_BREAK)).join('\n');
}
