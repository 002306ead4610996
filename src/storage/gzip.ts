import { concatBytes } from '../common/data/concatBytes';
import { tooLarge } from '../common/errors/limits';
import { ProblemError } from '../common/errors/problem';

export async function gzip(bytes: Uint8Array<ArrayBuffer>): Promise<Uint8Array<ArrayBuffer>> {
  return collect(new Response(bytes).body?.pipeThrough(new CompressionStream('gzip')));
}

/** The input goes in small slices, since one slice is inflated whole and can grow a thousandfold. */
const SLICE_BYTES = 16 * 1024;

/** Rejects damaged data, which fails gzip's checksum. Stops with a `ProblemError` as the output passes `limit`. */
export function gunzip(bytes: Uint8Array, limit: number): Promise<Uint8Array<ArrayBuffer>> {
  let [offset, size] = [0, 0];
  const slices = new ReadableStream<BufferSource>({
    pull: (stream) =>
      offset < bytes.length ? stream.enqueue(bytes.slice(offset, (offset += SLICE_BYTES))) : stream.close(),
  });
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, stream) {
      size += chunk.length;
      if (size > limit) stream.error(new ProblemError(tooLarge('A snapshot')));
      else stream.enqueue(chunk);
    },
  });
  return collect(slices.pipeThrough(new DecompressionStream('gzip')).pipeThrough(counter));
}

async function collect(stream: ReadableStream<Uint8Array> | undefined): Promise<Uint8Array<ArrayBuffer>> {
  const chunks: Uint8Array[] = [];
  const reader = stream?.getReader();
  for (let next = await reader?.read(); next?.done === false; next = await reader?.read()) chunks.push(next.value);
  return concatBytes(chunks);
}
