import { inShortTasks } from '../../common/async/inShortTasks';
import { nextTask } from '../../common/async/nextTask';
import { MAX_BYTES } from '../../common/errors/limits';
import type { BodyWatcher } from '../../endpoint/http/exchange';
import { readOutline } from '../../read/outline/readOutline';
import { TypeScanner } from '../../read/outline/TypeScanner';
import type { TypeIndex } from '../../schema/TypeIndex';

/** A reply below this size gets no outline, since the full reader is as quick. */
const SMALLEST_BYTES = 200_000;
/** Chunks that are waiting come without a pause, and would make one long task. */
const BYTES_PER_TASK = 1_000_000;

/** Scans a body as it arrives, and at its end shows its outline, if there is one and `signal` has not aborted. */
export function watchForOutline(
  signal: AbortSignal,
  show: (outline: TypeIndex, release: () => void) => Promise<void>,
): BodyWatcher {
  const scanner = new TypeScanner();
  let received = 0;
  let sincePause = 0;
  return {
    async onChunk(chunk) {
      received += chunk.length;
      scanner.push(chunk);
      if ((sincePause += chunk.length) < BYTES_PER_TASK) return;
      sincePause = 0;
      await nextTask();
    },
    async onEnd() {
      const scan = received < SMALLEST_BYTES ? undefined : scanner.finish();
      const outline = scan && (await inShortTasks(readOutline(scan)));
      if (outline === undefined) return;
      // Showing it renders the page, which deserves a task of its own.
      await nextTask();
      if (!signal.aborted) await show(outline, () => scanner.release());
    },
  };
}

/** A file that cannot be read is for the full reader to report. */
export async function watchFile(file: File, { onChunk, onEnd }: BodyWatcher): Promise<void> {
  if (file.size < SMALLEST_BYTES || file.size > MAX_BYTES || !/\.json$/i.test(file.name)) return;
  try {
    const reader = file.stream().getReader();
    for (let next = await reader.read(); !next.done; next = await reader.read()) await onChunk(next.value);
  } catch {
    return;
  }
  await onEnd();
}
