import { problemOf } from '../common/problem';
import { DEMO } from '../common/source';
import type { WorkerThread } from '../worker/WorkerThread';
import { afterPaint } from './afterPaint';
import { session, type OpenSchema, type Session } from './session';
import { announceWrite } from './storedSources';

/** Loads are stored one at a time, so that snapshots keep their order. */
let queue: Promise<void> = Promise.resolve();
let hasAskedToPersist = false;

/** Stores what `thread` loaded, reports what changed, and stops the thread. It never fails. */
export function keep(thread: WorkerThread, loaded: OpenSchema): Promise<void> {
  session.setState(({ keeping }) => ({ keeping: keeping + 1 }));
  queue = Promise.all([queue, afterPaint()]).then(async () => {
    await store(thread, loaded);
    thread.stop();
    session.setState(({ keeping }) => ({ keeping: keeping - 1 }));
  });
  return queue;
}

async function store(thread: WorkerThread, { source, label, receivedAt }: OpenSchema): Promise<void> {
  const tell = (change: Partial<Session>): void => {
    if (session.getState().open?.source === source) session.setState(change);
  };
  try {
    const { previous } = await thread.call('keeping', 'keepLoad', { id: source, label, checkedAt: receivedAt });
    announceWrite();
    tell({ notKept: undefined });
    if (source !== DEMO) askToPersist();
    if (previous === undefined) return;
    // The load is stored even when the snapshot before it is damaged.
    const news = await thread.call('comparing', 'countChangesSince', previous).catch(() => undefined);
    tell({ news: news?.total === 0 ? undefined : news });
  } catch (error) {
    tell({ notKept: problemOf(error) });
  }
}

/** Without this, a browser that runs short of space may evict the database. */
function askToPersist(): void {
  if (hasAskedToPersist) return;
  hasAskedToPersist = true;
  void navigator.storage?.persist?.().catch(() => false);
}
