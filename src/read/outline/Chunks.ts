import { concatBytes } from '../../common/data/concatBytes';

const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

/** Bytes as they arrived, readable by position without being joined. */
export class Chunks {
  readonly #chunks: Uint8Array[] = [];
  readonly #starts: number[] = [];
  #length = 0;

  get length(): number {
    return this.#length;
  }

  push(chunk: Uint8Array): void {
    this.#chunks.push(chunk);
    this.#starts.push(this.#length);
    this.#length += chunk.length;
  }

  clear(): void {
    this.#chunks.length = this.#starts.length = 0;
  }

  text(start: number, end: number): string {
    return decoder.decode(concatBytes(this.#parts(start, end)));
  }

  /** For a short word. Each call of a `TextDecoder` costs several times as much. */
  ascii(start: number, end: number): string {
    const offset = this.#starts.at(-1) ?? 0;
    const last = this.#chunks.at(-1);
    if (last === undefined || start < offset) return this.text(start, end);
    let word = '';
    for (let index = start; index < end; index += 1) word += String.fromCharCode(last[index - offset] as number);
    return word;
  }

  #parts(start: number, end: number): Uint8Array[] {
    const first = this.#starts.findLastIndex((offset) => offset <= start);
    const last = this.#starts.findLastIndex((offset) => offset < end);
    return this.#chunks.slice(first, last + 1).map((chunk, index) => {
      const offset = this.#starts[first + index] ?? 0;
      return chunk.subarray(Math.max(start - offset, 0), end - offset);
    });
  }
}
