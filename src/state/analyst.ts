import type { Catalog } from '../schema/catalog';
import type { Groups } from '../worker/dispatch';
import { inOwnThread, isAbort, WorkerThread } from '../worker/WorkerThread';
import { afterPaint } from './afterPaint';
import { session } from './session';
import { whenIdle } from './whenIdle';

export { isAbort };

export type Analysis = Omit<Groups['analysis'], 'open'>;

/** Validation can wait: it must not compete with the first paint, the store or the first search. */
const VALIDATION_DELAY_MILLISECONDS = 500;

/** The work for the open schema. It ends with that schema, and its memory goes with it. */
let work: { readonly catalog?: Catalog; readonly end: AbortController; thread?: Promise<WorkerThread> } = {
  end: new AbortController(),
};

/** Asks the worker that holds `catalog`'s schema. It rejects with an `AbortError` once another schema is open. */
export async function analyse<Name extends keyof Analysis>(
  catalog: Catalog,
  name: Name,
  ...args: Parameters<Analysis[Name]>
): Promise<ReturnType<Analysis[Name]>> {
  if (catalog !== work.catalog) throw new DOMException('Another schema is open.', 'AbortError');
  const thread = await (work.thread ??= startThread(catalog, work.end.signal));
  return thread.call('analysis', name, ...(args as never)) as Promise<ReturnType<Analysis[Name]>>;
}

export function startAnalysing(): void {
  session.subscribe(({ open }) => {
    if (open?.catalog === work.catalog) return;
    work.end.abort();
    work = { catalog: open?.catalog, end: new AbortController() };
    if (open !== undefined) void validateSoon(open.catalog, work.end.signal);
  });
}

async function startThread({ pack }: Catalog, signal: AbortSignal): Promise<WorkerThread> {
  await afterPaint();
  signal.throwIfAborted();
  const thread = new WorkerThread();
  signal.addEventListener('abort', () => thread.stop());
  await thread.call('analysis', 'open', pack);
  return thread;
}

async function validateSoon({ pack }: Catalog, signal: AbortSignal): Promise<void> {
  await whenIdle(VALIDATION_DELAY_MILLISECONDS);
  try {
    session.setState({
      validationNotes: await inOwnThread((thread) => thread.call('checking', 'validate', pack), signal),
    });
  } catch {
    // The schema was closed, or the code could not be fetched. Its notes are only advice.
  }
}
