import { untilAborted } from '../../common/async/abort';
import { nextTask } from '../../common/async/nextTask';
import { ProblemError, problemOf, type Problem } from '../../common/errors/problem';
import type { BodyWatcher } from '../../endpoint/http/exchange';
import type { ProjectData } from '../../schema/project';
import { isSameSerialized } from '../../schema/serialize';
import { TypeIndex } from '../../schema/TypeIndex';
import type { WatchRun } from '../../storage/saveLoad';
import type { ReadResult } from '../../worker/jobs/SchemaJob';
import { START, type Address } from '../navigation/address';
import type { Content, LoadRequest, OpenSchema, SourceName } from './OpenSchema';
import { watchForOutline } from './outline';
import type { Saves } from './saves';
import type { Slots } from './slots';
import type { SourceDependencies } from './source';

export interface LoadContext extends SourceDependencies {
  readonly slots: Slots;
  readonly saves: Saves;
}

export type Loaded = ReadResult & Omit<Content, 'typeIndex'>;

export interface LoadTask extends Omit<LoadRequest, 'askedAt' | 'snapshot'> {
  /** The address to open the schema at. */
  readonly link?: Address;
  readonly watch?: WatchRun;
  /** Gets the bytes, and has the worker read them. `outlineAs` gives what watches them for an early view, if one may show. */
  readonly read: (schema: OpenSchema, outlineAs: (name: SourceName) => BodyWatcher | undefined) => Promise<Loaded>;
}

const NO_SUBGRAPH_SDL: Problem = {
  title: 'The server did not give its subgraph SDL (_service) this time.',
  advice: 'Watch will ask again. Refresh shows the schema without it.',
};

/** Reads a source, shows it and saves it. Gives the problem if it failed, and nothing if it worked or was overtaken. */
export async function load(context: LoadContext, task: LoadTask): Promise<Problem | undefined> {
  const { slots, saves } = context;
  const schema = slots.propose(task);
  const whileOpen = <T>(answer: Promise<T>): Promise<T> => untilAborted(answer, schema.signal);
  function predecessor(source: string): OpenSchema | undefined {
    const { current } = slots.store.getState();
    return current !== schema && current?.source === source ? current : undefined;
  }

  try {
    let loaded = await whileOpen(task.read(schema, (name) => outlineWatcher(context, schema, name, task.link)));
    // A refresh waits for the applied directives, since showing both replies would flicker.
    if (loaded.offersDirectives && predecessor(schema.source)) {
      loaded = (await whileOpen(schema.worker().inner.unsaved().askForDirectives())) ?? loaded;
      // A subgraph without its SDL would become what Watch next compares with, and hide a changed directive.
      if (task.watch && predecessor(schema.source)?.typeIndex?.alternate && !loaded.serialized.alternate)
        throw new ProblemError(NO_SUBGRAPH_SDL);
    }
    // Taking in a large answer is one task, and showing it another.
    await whileOpen(nextTask());
    schema.signal.throwIfAborted();

    const replaced = predecessor(loaded.name?.id ?? schema.source);
    const known = replaced?.typeIndex;
    const unchanged = known && isSameSerialized(known.serialized, loaded.serialized) ? known : undefined;
    const projectData = newProjectData(loaded, replaced?.state);
    accept(context, schema, loaded, unchanged);
    const saving = !context.site.can.keepHistory
      ? schema.finishSave({ name: 'unneeded' })
      : saves.add({
          schema,
          replaced,
          projectData,
          stamp: {
            isRequested: task.mode === 'requested',
            watch: task.watch,
            unchangedFrom: unchanged && replaced?.savedAs,
          },
          after: loaded.offersDirectives ? addAppliedDirectives(context, schema) : undefined,
        });

    const shown = unchanged && replaced?.snapshot === undefined ? slots.confirm(schema) : slots.swap(schema, task.link);
    await saving;
    shown.finishSave(schema.state.save);
    return undefined;
  } catch (error) {
    if (schema.signal.aborted) return undefined;
    slots.close(schema);
    // An outline can fail after the user has moved on to another load.
    return slots.store.getState().candidate === undefined ? problemOf(error) : undefined;
  }
}

/** An outline never replaces an open schema, since the full reader may yet refuse the bytes. */
function outlineWatcher(
  { slots, platform }: LoadContext,
  schema: OpenSchema,
  name: SourceName,
  link: Address | undefined,
): BodyWatcher | undefined {
  if (slots.store.getState().current !== undefined || (link ?? START).view !== 'schema') return undefined;
  return watchForOutline(schema.signal, async (typeIndex, release) => {
    // React keeps a replaced outline until its next render, which may be long in coming.
    void schema.until(({ save }) => save.name !== 'saving').then(release, release);
    schema.showOutline(name, typeIndex);
    slots.swap(schema, link);
    // The worker's reading keeps two cores busy, and would slow the outline's frame.
    await platform.scheduler.nextFrame();
  });
}

function accept({ knownOptions }: LoadContext, schema: OpenSchema, loaded: Loaded, known?: TypeIndex): void {
  const { serialized, offersDirectives: _, ...content } = loaded;
  schema.accept({ ...content, typeIndex: known ?? new TypeIndex(serialized) });
  if (content.options !== undefined) knownOptions.set(schema.source, content.options);
}

/** The second request belongs to the schema, and so goes on whatever other load begins or fails. */
async function addAppliedDirectives(context: LoadContext, schema: OpenSchema): Promise<void> {
  const result = await schema
    .worker()
    .inner.unsaved()
    .askForDirectives()
    .catch(() => undefined);
  if (result !== undefined) accept(context, schema, result);
}

/** What a load of a project brought that the schema on screen lacks. Watch brings the same again and again. */
function newProjectData({ project, operations }: ProjectData, shown: ProjectData = {}): ProjectData {
  return {
    ...(project && JSON.stringify(project) !== JSON.stringify(shown.project) && { project }),
    ...(operations && operations.id !== shown.operations?.id && { operations }),
  };
}
