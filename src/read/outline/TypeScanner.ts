import { listOf, tryParseJson } from '../../common/data/json';
import { Chunks } from './Chunks';

/** One entry of `types`. */
export interface ScannedType {
  readonly name: string;
  readonly kind: string;
  readonly index: number;
  /** Where its key `kind` lies in the bytes. */
  readonly offset: number;
}

/** Every `kind` lies at the same depth, so the text can be cut at one, and joined again at another. */
export interface Scan {
  readonly types: readonly ScannedType[];
  /** The whole result, parsed with three types: the first, a mix of two others, and the last. */
  readonly frame: unknown;
  /** Parses a type that lies between two others. */
  readonly parseInner: (type: ScannedType) => unknown;
}

/**
 * Servers send keys in the order of the query or from A to Z, and in both `name` follows `kind`. A reference to a type
 * then ends, or goes on with `ofType`. No description can match, since its quotes are escaped.
 */
const KIND_AND_NAME = /"kind"\s*:\s*"(\w+)"\s*,\s*"name"\s*:\s*(?:"([^"]*)"|null)\s*,\s*"(?!ofType")\w+"/g;
/** A character beyond Latin-1 doubles the size of its string, so the strings are kept small. */
const WINDOW_BYTES = 32_000;
/** A match may lie across two windows. */
const OVERLAP_BYTES = 1000;
const LONGEST_FRAME = 4_000_000;

/** Gives one character for each byte, so that a match's index is its offset. */
const latin1 = new TextDecoder('latin1');

/** Finds the types of an introspection result in its chunks, without parsing them. */
export class TypeScanner {
  readonly #chunks = new Chunks();
  readonly #types: ScannedType[] = [];
  #searchFrom = 0;

  push(chunk: Uint8Array): void {
    const chunks = this.#chunks;
    let end = chunks.length;
    chunks.push(chunk);
    while (end < chunks.length) this.#searchTo((end = Math.min(end + WINDOW_BYTES, chunks.length)));
  }

  finish(): Scan | undefined {
    const [chunks, types] = [this.#chunks, this.#types];
    const [cutFrom, cutTo] = [types[1]?.offset ?? 0, types.at(-2)?.offset ?? 0];
    if (types.length < 3 || chunks.length - (cutTo - cutFrom) > LONGEST_FRAME) return undefined;
    return {
      types,
      frame: tryParseJson(chunks.text(0, cutFrom) + chunks.text(cutTo, chunks.length)),
      parseInner({ index }) {
        const text = chunks.text(types[index - 1]?.offset ?? 0, types[index + 1]?.offset ?? 0);
        return listOf(tryParseJson(`[{${text}"kind":null}]`))[1];
      },
    };
  }

  /** Frees the bytes. From then on, a scan parses no type. */
  release(): void {
    this.#chunks.clear();
  }

  #searchTo(end: number): void {
    const start = this.#searchFrom;
    this.#searchFrom = Math.max(start, end - OVERLAP_BYTES);
    for (const match of latin1.decode(this.#chunks.bytes(start, end)).matchAll(KIND_AND_NAME)) {
      const offset = start + match.index;
      this.#types.push({ kind: match[1] ?? '', name: match[2] ?? '', index: this.#types.length, offset });
      this.#searchFrom = Math.max(this.#searchFrom, offset + 1);
    }
  }
}
