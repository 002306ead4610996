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
    return decoder.decode(this.bytes(start, end));
  }

  bytes(start: number, end: number): Uint8Array {
    const first = this.#starts.findLastIndex((offset) => offset <= start);
    const last = this.#starts.findLastIndex((offset) => offset < end);
    const parts = this.#chunks.slice(first, last + 1).map((chunk, index) => {
      const offset = this.#starts[first + index] ?? 0;
      return chunk.subarray(Math.max(start - offset, 0), end - offset);
    });
    return parts.length === 1 ? (parts[0] as Uint8Array) : concatBytes(parts);
  }
}
