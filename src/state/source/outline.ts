import { MAX_BYTES } from '../../common/limits';
import { nextTask } from '../../common/nextTask';
import type { BodyWatcher } from '../../endpoint/http/exchange';
import type { TaskScheduler } from '../../platform/scheduler';
import { readOutline } from '../../read/outline/readOutline';
import { TypeScanner } from '../../read/outline/TypeScanner';
import type { Catalog } from '../../schema/catalog';

/** Below this, the full reader is as quick. */
const SMALLEST_BYTES = 200_000;
/** Chunks that are waiting come without a pause, and would make one long task. */
const BYTES_PER_TASK = 1_000_000;

/** Scans a body as it arrives. At its end, shows its outline if there is one, and lets that paint. */
export function watchForOutline(
  scheduler: TaskScheduler,
  loadEnd: AbortSignal,
  show: (outline: Catalog) => void,
): BodyWatcher {
  const scanner = new TypeScanner();
  // React keeps a replaced outline until its next render, which may be long in coming.
  loadEnd.addEventListener('abort', () => scanner.release());
  let received = 0;
  let sincePause = 0;
  return {
    async onChunk(chunk) {
      if (scanner.hasGivenUp) return;
      received += chunk.length;
      scanner.push(chunk);
      if ((sincePause += chunk.length) < BYTES_PER_TASK) return;
      sincePause = 0;
      await nextTask();
    },
    async onEnd() {
      const scan = received < SMALLEST_BYTES ? undefined : scanner.finish();
      const outline = scan && readOutline(scan);
      if (outline === undefined) return;
      await nextTask();
      show(outline);
      await scheduler.afterPaint();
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
