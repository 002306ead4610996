import type { PrintedSchema } from '../../printer/printSchema';
import { tokenize, type SdlToken } from '../../printer/tokenize';
import type { Coordinate } from '../../schema/coordinate';

/** What stands where in printed SDL. Only the definitions that are asked about get lexed. */
export class SdlMap {
  readonly text: string;
  readonly #starts: readonly number[];
  readonly #indexes: ReadonlyMap<string, number>;
  readonly #tokens = new Map<number, SdlToken[]>();

  constructor({ text, names, starts }: PrintedSchema) {
    this.text = text;
    this.#starts = starts;
    this.#indexes = new Map(names.map((name, index) => [name, index]));
  }

  holds(name: string): boolean {
    return this.#indexes.has(name);
  }

  /** Those that overlap the range. */
  tokensIn(from: number, to: number): SdlToken[] {
    const tokens: SdlToken[] = [];
    const first = this.#starts.findLastIndex((start) => start <= from);
    for (let index = first; (this.#starts[index] ?? Infinity) <= to; index += 1) {
      for (const token of this.#tokensOf(index)) if (token.to >= from && token.from <= to) tokens.push(token);
    }
    return tokens;
  }

  /** Where a definition's keyword stands, or the name of its member. */
  positionOf({ definition, member }: Coordinate): number | undefined {
    const index = this.#indexes.get(definition);
    if (index === undefined) return undefined;
    const tokens = this.#tokensOf(index);
    const named = tokens.find(({ role, from, to }) => role === 'member' && this.text.slice(from, to) === member);
    return (named ?? tokens.find(({ role }) => role === 'keyword'))?.from ?? this.#starts[index];
  }

  /** What a line opens: a body, a list of arguments or a long description. The printer closes each at the same indentation. */
  foldAt(lineStart: number, lineEnd: number): { from: number; to: number } | null {
    const line = this.text.slice(lineStart, lineEnd);
    if (!/[{("]$/.test(line)) return null;
    const prose = this.tokensIn(lineEnd - 1, lineEnd - 1).find(
      ({ role }) => role === 'description' || role === 'comment',
    );
    if (prose !== undefined)
      return prose.from >= lineStart && prose.to > lineEnd ? { from: lineEnd, to: prose.to - 3 } : null;
    if (line.endsWith('"')) return null;
    const closing = `\n${' '.repeat(line.search(/\S/))}${line.endsWith('{') ? '}' : ')'}`;
    const end = this.text.indexOf(closing, lineEnd);
    return end < 0 ? null : { from: lineEnd, to: end + closing.length - 1 };
  }

  #tokensOf(index: number): SdlToken[] {
    const start = this.#starts[index] ?? 0;
    const tokens =
      this.#tokens.get(index) ??
      Array.from(tokenize(this.text.slice(start, this.#starts[index + 1])), ({ from, to, role }) => ({
        from: from + start,
        to: to + start,
        role,
      }));
    this.#tokens.set(index, tokens);
    return tokens;
  }
}
