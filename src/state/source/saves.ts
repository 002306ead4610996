import type { ProjectData } from '../../schema/project';
import { problemOf } from '../../common/errors/problem';
import type { SourceId } from '../../common/sources/source';
import type { TypeIndex } from '../../schema/TypeIndex';
import type { LoadOrigin, Saved } from '../../storage/saveLoad';
import type { OpenSchema } from './OpenSchema';
import type { SourceDependencies } from './source';

export interface Save {
  readonly schema: OpenSchema;
  readonly origin: LoadOrigin;
  /** What was on screen before, if it was the same source. */
  readonly replaced?: OpenSchema;
  readonly projectData: ProjectData;
  /** What must come first: a second request that completes the schema. */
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

  async function write({ schema, origin, projectData }: Save): Promise<Saved | undefined> {
    try {
      library.expectSave();
      const saved = await schema.worker().save(origin);
      if (Object.keys(projectData).length > 0) await library.writeProjectData(schema.source, projectData);
      schema.update({ save: { name: 'saved', snapshot: saved.snapshot } });
      library.reportSave(schema.source, saved.pruned);
      return saved;
    } catch (error) {
      schema.update({ save: { name: 'failed', warning: { problem: problemOf(error), settings: schema.settings } } });
      return undefined;
    }
  }

  /** The user compares with what they saw, whatever another tab has saved since. */
  async function reportChanges({ schema, origin, replaced }: Save, saved: Saved | undefined): Promise<void> {
    const [before, after] = [replaced?.typeIndex, schema.typeIndex];
    const earlier = before?.serialized ?? saved?.previous;
    if (earlier === undefined) return;
    const count =
      before === after ? undefined : await schema.worker().countChangesSince(earlier, navigation.store.getState().form);
    const shown = current();
    if (shown?.source !== schema.source || shown.snapshot !== undefined) return;
    if (count !== undefined && count.total > 0) {
      shown.update({ changes: { ...count, from: replaced ? replaced.savedAs : saved?.previous, to: saved?.snapshot } });
    } else if (origin.isRequested && replaced !== undefined) {
      shown.update({ changes: undefined });
      const remark = hasApplied(before) === hasApplied(after) ? '' : ', but applied directives could not be compared';
      // A confirmation or a warning on screen matters more.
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
