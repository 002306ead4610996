import { Chunks } from './Chunks';

/** Where one entry of `types` lies in the bytes. */
export interface TypeSpan {
  readonly name: string;
  readonly kind: string;
  readonly start: number;
  readonly end: number;
}

export interface Scan {
  readonly types: readonly TypeSpan[];
  /** The whole text, with an empty list in place of the types. */
  readonly frame: string;
  readonly textOf: (span: TypeSpan) => string;
}

const [QUOTE, COMMA, COLON, BACKSLASH, SPACE] = [34, 44, 58, 92, 32];
const [OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [91, 93, 123, 125];
const PATHS_TO_TYPES = new Set(['data __schema types', '__schema types']);
/** The depth of the keys of a type in a reply with `data`. Deeper text is only stepped over. */
const DEEPEST_KEY = 5;
const LONGEST_WORD = 300;
const LONGEST_FRAME = 1_000_000;

/** Finds the types of an introspection result in its chunks, without decoding the rest. It gives up on anything unusual. */
export class TypeScanner {
  readonly #chunks = new Chunks();
  readonly #types: TypeSpan[] = [];
  /** The current key at each depth. */
  readonly #keys: (string | undefined)[] = [];
  #depth = 0;
  #isInString = false;
  #isEscaped = false;
  #stringStart = 0;
  #stringEnd = 0;
  #list: { readonly depth: number; readonly start: number; end?: number } | undefined;
  #entry: { readonly start: number; name?: string; kind?: string } | undefined;
  #wanted: 'name' | 'kind' | undefined;
  #hasGivenUp = false;

  get hasGivenUp(): boolean {
    return this.#hasGivenUp;
  }

  push(chunk: Uint8Array): void {
    const offset = this.#chunks.length;
    this.#chunks.push(chunk);
    for (let index = 0; index < chunk.length && !this.#hasGivenUp; index += 1) {
      if (this.#isInString) {
        index = this.#skipString(chunk, index);
        if (!this.#isInString && this.#depth <= DEEPEST_KEY) this.#endString(offset + index);
      } else if (this.#depth > DEEPEST_KEY) index = this.#skipDeep(chunk, index);
      else this.#step(chunk[index] as number, offset + index);
    }
  }

  /** Gives nothing unless the text came to its end. */
  finish(): Scan | undefined {
    const chunks = this.#chunks;
    const { start = 0, end } = this.#list ?? {};
    if (this.#hasGivenUp || this.#depth !== 0 || end === undefined || chunks.length - (end - start) > LONGEST_FRAME)
      return undefined;
    return {
      types: this.#types,
      frame: `${chunks.text(0, start)}[]${chunks.text(end, chunks.length)}`,
      textOf: (span) => chunks.text(span.start, span.end),
    };
  }

  /** Frees the bytes. From then on, a scan gives no text. */
  release(): void {
    this.#chunks.clear();
  }

  #step(byte: number, at: number): void {
    if (byte <= SPACE) return;
    this.#follow(byte, at);
    if (byte === QUOTE) this.#isInString = true;
    else if (byte === OPEN_OBJECT || byte === OPEN_LIST) this.#depth += 1;
    else if (byte === CLOSE_OBJECT || byte === CLOSE_LIST) this.#depth -= 1;
  }

  /** Most bytes pass here, so it keeps to locals. Gives the index of the last byte it took. */
  #skipDeep(chunk: Uint8Array, from: number): number {
    const { length } = chunk;
    let depth = this.#depth;
    let index = from;
    let isInString = false;
    for (; index < length && depth > DEEPEST_KEY; index += 1) {
      const byte = chunk[index];
      if (byte === QUOTE) isInString = (index = stringEnd(chunk, index + 1)) >= length;
      else if (byte === OPEN_OBJECT || byte === OPEN_LIST) depth += 1;
      else if (byte === CLOSE_OBJECT || byte === CLOSE_LIST) depth -= 1;
    }
    this.#depth = depth;
    this.#isInString = isInString;
    this.#isEscaped = index > length + 1;
    return index - 1;
  }

  /** Gives the index of the closing quote, or the end of the chunk. */
  #skipString(chunk: Uint8Array, from: number): number {
    const index = stringEnd(chunk, from + Number(this.#isEscaped));
    this.#isEscaped = index > chunk.length;
    this.#isInString = index >= chunk.length;
    return index;
  }

  #endString(at: number): void {
    this.#stringEnd = at;
    if (this.#entry !== undefined && this.#wanted !== undefined) this.#entry[this.#wanted] = this.#lastWord();
    this.#wanted = undefined;
  }

  /** Takes a byte that is outside any string, before the depth has changed for it. */
  #follow(byte: number, at: number): void {
    const depth = this.#depth;
    const list = this.#list?.end === undefined ? this.#list : undefined;
    if (byte === QUOTE) this.#stringStart = at + 1;
    else if (this.#wanted !== undefined) this.#hasGivenUp = true;

    if (depth === 0) this.#hasGivenUp ||= byte !== OPEN_OBJECT || this.#keys.length > 0;
    else if (list === undefined) this.#followFrame(byte, at);
    else if (depth === list.depth) {
      if (byte === OPEN_OBJECT) this.#entry = { start: at };
      else if (byte === CLOSE_LIST) list.end = at + 1;
      else this.#hasGivenUp ||= byte !== COMMA;
    } else if (depth === list.depth + 1) this.#followEntry(byte, at);
  }

  #followFrame(byte: number, at: number): void {
    const depth = this.#depth;
    if (byte === COLON) this.#keys.splice(depth - 1, Infinity, this.#lastWord());
    else if (byte === OPEN_LIST && PATHS_TO_TYPES.has(this.#keys.slice(0, depth).join(' '))) {
      this.#hasGivenUp ||= this.#list !== undefined;
      this.#list = { depth: depth + 1, start: at };
    }
  }

  #followEntry(byte: number, at: number): void {
    if (byte === COLON) {
      // Most keys need no reading: the two that matter have four letters, and each escape would add five.
      if ((this.#stringEnd - this.#stringStart) % 5 !== 4) return;
      const key = this.#lastWord();
      if (key === 'name' || key === 'kind') this.#wanted = key;
    } else if (byte === CLOSE_OBJECT) {
      const { name, kind, start = 0 } = this.#entry ?? {};
      if (name === undefined || kind === undefined) this.#hasGivenUp = true;
      else this.#types.push({ name, kind, start, end: at + 1 });
      this.#entry = undefined;
    }
  }

  /** The last string, which is a key, a name or a kind. With an escape, it might stand for any of them. */
  #lastWord(): string {
    const word = this.#chunks.ascii(this.#stringStart, Math.min(this.#stringEnd, this.#stringStart + LONGEST_WORD));
    this.#hasGivenUp ||= word.length === LONGEST_WORD || word.includes('\\');
    return word;
  }
}

/** The index of the closing quote. Without one, the chunk's length, or one more if it ends in an open escape. */
function stringEnd(chunk: Uint8Array, from: number): number {
  const { length } = chunk;
  let index = from;
  while (index < length) {
    const byte = chunk[index];
    if (byte === QUOTE) break;
    index += byte === BACKSLASH ? 2 : 1;
  }
  return index;
}
