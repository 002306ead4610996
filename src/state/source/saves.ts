import type { ProjectData } from '../../schema/project';
import { problemOf } from '../../common/errors/problem';
import type { SourceId } from '../../common/sources/source';
import type { TypeIndex } from '../../schema/TypeIndex';
import type { LoadStamp, Saved } from '../../storage/saveLoad';
import type { OpenSchema } from './OpenSchema';
import type { SourceDependencies } from './source';

export interface Save {
  readonly schema: OpenSchema;
  readonly stamp: Omit<LoadStamp, 'source' | 'credentials'>;
  /** The schema that was on screen before, if it had the same source. */
  readonly replaced?: OpenSchema;
  readonly projectData: ProjectData;
  /** The save waits for this second request, which completes the schema. */
  readonly after?: Promise<unknown>;
}

export interface Saves {
  /** Saves a load, and reports what it changed. It never fails. */
  readonly add: (save: Save) => Promise<void>;
  /** Resolves once the loads of a source that were waiting have been saved. */
  readonly settled: (source: SourceId) => Promise<void>;
  /** Drops the waiting saves of a source, which would otherwise bring it back. */
  readonly drop: (source: SourceId) => void;
}

/** The loads of each source are saved in order, after the page has painted. */
export function createSaves(
  { library, navigation, platform, toasts }: SourceDependencies,
  current: () => OpenSchema | undefined,
): Saves {
  const waiting = new Map<OpenSchema, Promise<void>>();
  const waitingFor = (source: SourceId): OpenSchema[] => [...waiting.keys()].filter((one) => one.source === source);
  const settled: Saves['settled'] = async (source) =>
    void (await Promise.all(waitingFor(source).map((one) => waiting.get(one))));

  async function write({ schema, stamp, projectData }: Save): Promise<Saved | undefined> {
    try {
      library.expectSave();
      const { name, receivedAt: checkedAt, credentials } = schema.state;
      const saved = await schema
        .worker()
        .inner.unsaved()
        .save({ ...stamp, source: { ...name, checkedAt }, credentials });
      if (Object.keys(projectData).length > 0) await library.writeProjectData(schema.source, projectData);
      schema.finishSave({ name: 'saved', snapshot: saved.snapshot });
      library.reportSave(schema.source, saved.pruned);
      return saved;
    } catch (error) {
      schema.finishSave({ name: 'failed', warning: { problem: problemOf(error), settings: schema.settings } });
      return undefined;
    }
  }

  /** The user compares with what they saw, whatever another tab has saved since. */
  async function reportChanges({ schema, stamp, replaced }: Save, saved: Saved | undefined): Promise<void> {
    const [before, after] = [replaced?.typeIndex, schema.typeIndex];
    const earlier = before?.serialized ?? saved?.previous;
    if (earlier === undefined) return;
    const count =
      before === after
        ? undefined
        : await schema.worker().inner.held().countChangesSince(earlier, navigation.store.getState().variant);
    const shown = current();
    if (shown?.source !== schema.source || shown.snapshot !== undefined) return;
    if (count !== undefined && count.total > 0) {
      shown.showChanges({ ...count, from: replaced ? replaced.savedAs : saved?.previous, to: saved?.snapshot });
    } else if (stamp.isRequested && replaced !== undefined) {
      shown.showChanges(undefined);
      const remark = hasApplied(before) === hasApplied(after) ? '' : ', but applied directives could not be compared';
      // “No changes” must not replace a toast that is still on screen.
      if (toasts.store.getState() === undefined) toasts.showToast(`No changes${remark}`);
    }
  }

  return {
    settled,
    add(save) {
      const { schema } = save;
      const saving = Promise.all([settled(schema.source), save.after, platform.scheduler.afterPaint()]).then(
        async () => {
          // The load is saved even when the snapshot before it is damaged.
          await reportChanges(save, await write(save)).catch(() => undefined);
          waiting.delete(schema);
        },
      );
      waiting.set(schema, saving);
      schema.keepUntil(saving);
      return saving;
    },
    drop(source) {
      for (const schema of waitingFor(source)) schema.discard();
    },
  };
}

function hasApplied(typeIndex: TypeIndex | undefined): boolean {
  return typeIndex?.head.unknownFacts.includes('appliedDirectives') === false;
}
