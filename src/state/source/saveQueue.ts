import { isAbort } from '../../common/abort';
import { problemOf } from '../../common/problem';
import type { SourceId } from '../../common/source';
import type { Catalog } from '../../schema/catalog';
import type { LoadOrigin, Saved } from '../../storage/saveLoad';
import type { Loader } from '../../worker/jobs/Loader';
import type { Remote } from '../../worker/workers';
import type { SourceDependencies } from './source';
import type { OpenSchema, SourceStore } from './sourceStore';

export interface PendingSave {
  readonly loader: Remote<Loader>;
  /** Ends the loader's worker. */
  readonly life: AbortController;
  readonly origin: LoadOrigin;
  readonly loaded: OpenSchema;
  /** What was on screen before, if it was the same source. */
  readonly replaced?: { readonly whole: Catalog; readonly savedAs?: string };
}

export interface SaveQueue {
  /** Saves a load, and reports what it changed. It never fails. */
  readonly save: (pending: PendingSave) => Promise<void>;
  /** Drops the waiting saves of a source, which would otherwise bring it back. */
  readonly drop: (source: SourceId) => void;
}

/** Loads are saved one at a time, after the page has painted. */
export function createSaveQueue(
  state: SourceStore,
  { library, navigation, platform, toasts }: SourceDependencies,
): SaveQueue {
  const waiting = new Set<PendingSave>();
  /** For a schema that was replaced on screen before its own save had ended. */
  const snapshotIds = new WeakMap<Catalog, string>();
  let queue: Promise<unknown> = Promise.resolve();

  async function store({ loader, origin, loaded }: PendingSave): Promise<Saved | undefined> {
    try {
      library.expectSave();
      const saved = await loader.save(origin);
      snapshotIds.set(loaded.whole, saved.snapshot);
      state.reportSave(loaded, saved);
      library.reportSave(loaded.source, saved.pruned);
      return saved;
    } catch (error) {
      if (!isAbort(error)) state.reportSave(loaded, { error: problemOf(error) });
      return undefined;
    }
  }

  /** The user compares with what they saw, whatever another tab has saved since. */
  async function reportChanges(
    { loader, origin, loaded, replaced }: PendingSave,
    saved: Saved | undefined,
  ): Promise<void> {
    const earlier = replaced?.whole.pack ?? saved?.previous;
    if (earlier === undefined) return;
    const count =
      replaced?.whole === loaded.whole
        ? undefined
        : await loader.countChangesSince(earlier, navigation.store.getState().form);
    if (count !== undefined && count.total > 0) {
      const from = replaced ? (replaced.savedAs ?? snapshotIds.get(replaced.whole)) : saved?.previous;
      state.reportChanges(loaded.source, { ...count, from, to: saved?.snapshot });
    } else if (origin.isRequested && replaced !== undefined) {
      state.reportChanges(loaded.source, undefined);
      // A confirmation or a warning on screen matters more.
      if (toasts.store.getState() === undefined)
        toasts.showToast(
          hasApplied(replaced.whole) === hasApplied(loaded.whole)
            ? 'No changes'
            : 'No changes, but applied directives could not be compared',
        );
    }
  }

  return {
    async save(pending) {
      waiting.add(pending);
      state.beginSave();
      queue = Promise.all([queue, platform.scheduler.afterPaint()]).then(async () => {
        // The load is saved even when the snapshot before it is damaged.
        await reportChanges(pending, await store(pending)).catch(() => undefined);
        pending.life.abort();
        waiting.delete(pending);
        state.endSave();
      });
      await queue;
    },
    drop(source) {
      for (const { loaded, life } of waiting) if (loaded.source === source) life.abort();
    },
  };
}

function hasApplied({ pack }: Catalog): boolean {
  return !pack.head.unknownFacts.includes('appliedDirectives');
}
