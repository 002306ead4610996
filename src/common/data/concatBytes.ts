import { toEnd } from '../async/inShortTasks';

export function concatBytes(chunks: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  return toEnd(concatInSteps(chunks));
}

/** Yields after each chunk, so that a caller can pause. */
export function* concatInSteps(chunks: readonly Uint8Array[]): Generator<void, Uint8Array<ArrayBuffer>> {
  const bytes = new Uint8Array(chunks.reduce((total, chunk) => total + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
    yield;
  }
  return bytes;
}
