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

const VALUE = String.raw`\s*"(\w+)"\s*,\s*`;
const NAME = String.raw`"name"\s*:\s*(?:"([^"]*)"|null)\s*,\s*`;
/**
 * Each key `kind` but those of references, which go on with `ofType`. In a type, `name` and another key follow it, whether
 * keys come in the order of the query or from A to Z. No description can match, since its quotes are escaped.
 */
const KIND = new RegExp(String.raw`"kind"\s*:(?!${VALUE}(?:${NAME})?"ofType")(?:${VALUE}${NAME}"\w+")?`, 'g');
/** A character beyond Latin-1 doubles the size of its string, so the strings are kept small. */
const WINDOW_BYTES = 32_000;
/** How far a match may reach beyond the window that it starts in. */
const OVERLAP_BYTES = 1000;
const LONGEST_FRAME = 4_000_000;

/** Gives one character for each byte, so that a match's index is its offset. */
const latin1 = new TextDecoder('latin1');

/** Finds the types of an introspection result in its chunks, without parsing them. */
export class TypeScanner {
  readonly #chunks = new Chunks();
  readonly #types: ScannedType[] = [];
  /** Where a `kind` has other neighbours, and so may be a type's or a reference's. */
  readonly #unclearOffsets: number[] = [];
  #searched = 0;

  push(chunk: Uint8Array): void {
    this.#chunks.push(chunk);
    while (this.#searched + WINDOW_BYTES + OVERLAP_BYTES <= this.#chunks.length) this.#searchWindow();
  }

  finish(): Scan | undefined {
    const [chunks, types] = [this.#chunks, this.#types];
    while (this.#searched < chunks.length) this.#searchWindow();
    const [cutFrom, cutTo] = [types[1]?.offset ?? 0, types.at(-2)?.offset ?? 0];
    if (types.length < 3 || chunks.length - (cutTo - cutFrom) > LONGEST_FRAME) return undefined;
    // Outside the cut, a type that was missed shows in the frame.
    if (this.#unclearOffsets.some((offset) => offset > cutFrom && offset < cutTo)) return undefined;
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

  #searchWindow(): void {
    const start = this.#searched;
    this.#searched += WINDOW_BYTES;
    const bytes = this.#chunks.bytes(start, Math.min(this.#searched + OVERLAP_BYTES, this.#chunks.length));
    for (const { index, 3: kind, 4: name = '' } of latin1.decode(bytes).matchAll(KIND)) {
      if (index >= WINDOW_BYTES) return;
      const offset = start + index;
      if (kind === undefined) this.#unclearOffsets.push(offset);
      else this.#types.push({ kind, name, index: this.#types.length, offset });
    }
  }
}
