import { Text } from '@codemirror/state';

const CHUNK_LENGTH = 1_000_000;

/** Splitting 20 MB into lines at once would stall the page, so it goes a megabyte to a task. */
export async function buildText(text: string, signal: AbortSignal): Promise<Text> {
  let built = Text.empty;
  for (let start = 0; start < text.length; start += CHUNK_LENGTH) {
    if (start > 0) await new Promise((resolve) => setTimeout(resolve));
    signal.throwIfAborted();
    built = built.append(Text.of(text.slice(start, start + CHUNK_LENGTH).split('\n')));
  }
  return built;
}
