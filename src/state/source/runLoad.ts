import { nextTask } from '../../common/async/nextTask';
import { type ProjectData, withKept } from '../../schema/project';
import { untilAborted } from '../../common/async/abort';
import { ProblemError, type Problem } from '../../common/errors/problem';
import type { BodyWatcher } from '../../endpoint/http/exchange';
import { isSameSerialized } from '../../schema/serialize';
import { TypeIndex } from '../../schema/TypeIndex';
import type { LoadOrigin, WatchRun } from '../../storage/saveLoad';
import type { ReadResult } from '../../worker/jobs/SchemaJob';
import { START, type Address } from '../navigation/address';
import type { OpenSchema, SchemaOrigin } from './OpenSchema';
import { watchForOutline } from './outline';
import type { Saves } from './saves';
import type { Slots } from './slots';
import type { SourceDependencies } from './source';

export interface LoadTask extends Omit<SchemaOrigin, 'askedAt' | 'snapshot'> {
  /** The address to open it at. */
  readonly link?: Address;
  readonly watch?: WatchRun;
  /** Gives nothing if the source is known to be the one on screen. */
  readonly read: (schema: OpenSchema, tools: ReadTools) => Promise<ReadResult | undefined>;
  readonly onError: (error: unknown, schema: OpenSchema) => void;
}

export interface ReadTools {
  readonly origin: () => LoadOrigin;
  /** Absent while a schema is open, which must stay until the full reader has accepted the next. */
  readonly outline?: BodyWatcher;
}

export interface LoadContext extends SourceDependencies {
  readonly slots: Slots;
  readonly saves: Saves;
}

const NO_SUBGRAPH_SDL: Problem = {
  title: 'The server did not give its subgraph SDL (_service) this time.',
  advice: 'Watch will ask again. Refresh shows the schema without it.',
};

/** Every load goes this way: a candidate is read in its worker, takes the screen, and is saved. */
export async function runLoad(context: LoadContext, task: LoadTask): Promise<void> {
  const { slots, saves } = context;
  const { mode, link, watch } = task;
  const schema = slots.propose(task);
  const current = (): OpenSchema | undefined => slots.store.getState().current;
  const origin = (): LoadOrigin => ({
    source: { ...schema.state.name, checkedAt: schema.state.receivedAt },
    credentials: schema.state.credentials,
    isRequested: mode === 'requested',
    watch,
  });
  const showOutline = async (typeIndex: TypeIndex, release: () => void): Promise<void> => {
    // React keeps a replaced outline until its next render, which may be long in coming.
    void schema.until(({ save }) => save.name !== 'saving').then(release, release);
    schema.update({ phase: { name: 'outlined', typeIndex } });
    slots.swap(schema, link);
    // Reading keeps two cores busy, with the collector and the compiler, and would slow this frame.
    await context.platform.scheduler.nextFrame();
  };

  try {
    const mayOutline = current() === undefined && (link ?? START).view === 'schema';
    const outline = mayOutline ? watchForOutline(schema.signal, showOutline) : undefined;
    // An answer that comes to a closed schema is dropped here.
    const unlessClosed = <T>(answer: Promise<T>): Promise<T> => untilAborted(answer, schema.signal);
    let result = await unlessClosed(task.read(schema, { origin, outline }));
    // With the source on screen already, nobody waits, and showing both replies would flicker.
    if (result?.offersDirectives && current() !== schema && current()?.source === schema.source) {
      result = await unlessClosed(schema.worker().readAppliedDirectives());
      // The schema without them would become what the next tick compares with, and hide a changed directive.
      if (watch && current()?.typeIndex?.alternate && !result.serialized.alternate)
        throw new ProblemError(NO_SUBGRAPH_SDL);
    }
    // Taking in a large answer is one task, and showing it another.
    await unlessClosed(nextTask());
    schema.signal.throwIfAborted();

    const shown = current();
    const replaced = shown !== schema && shown?.source === schema.source ? shown : undefined;
    const known = replaced?.typeIndex;
    const isSame =
      known !== undefined && (result === undefined || isSameSerialized(known.serialized, result.serialized));
    if (result !== undefined) accept(context, schema, result, isSame ? known : undefined);
    const after = result?.offersDirectives ? addAppliedDirectives(context, schema) : undefined;
    const projectData = newProjectData(schema.state, replaced?.state);
    const saving = result && saves.add({ schema, origin: origin(), replaced, after, projectData });

    if (isSame && replaced !== undefined && replaced.snapshot === undefined) {
      // The schema on screen keeps its worker, whose indexes are built.
      const { name, receivedAt, credentials, options, widerCommand } = schema.state;
      replaced.update({
        ...withKept(projectData, replaced.state),
        name,
        receivedAt,
        credentials,
        options,
        widerCommand,
        refreshWarning: undefined,
      });
      slots.close(schema);
      if (slots.store.getState().failure?.source === schema.source) slots.setFailure(undefined);
      if (saving !== undefined) await saving.then(() => replaced.update({ save: schema.state.save }));
      return;
    }
    if (result === undefined) return slots.close(schema);
    if (replaced?.snapshot === undefined) schema.update({ changes: replaced?.state.changes });
    if (shown !== schema) slots.swap(schema, link);
    await saving;
  } catch (error) {
    if (schema.signal.aborted) return;
    slots.close(schema);
    // An outline can fail after the user has moved on to another load.
    if (slots.store.getState().candidate === undefined) task.onError(error, schema);
  }
}

/** What a load of a project brought that the schema on screen lacks. Watch brings the same again and again. */
function newProjectData({ project, operations }: ProjectData, shown: ProjectData = {}): ProjectData {
  return {
    ...(project && JSON.stringify(project) !== JSON.stringify(shown.project) && { project }),
    ...(operations && operations.id !== shown.operations?.id && { operations }),
  };
}

function accept(
  { knownOptions }: LoadContext,
  schema: OpenSchema,
  { serialized, options, wider }: ReadResult,
  known?: TypeIndex,
): void {
  if (options !== undefined) knownOptions.set(schema.source, options);
  schema.update({
    phase: { name: 'ready', typeIndex: known ?? new TypeIndex(serialized) },
    options,
    widerCommand: wider,
  });
}

/** It belongs to the schema, and so goes on whatever other load begins or fails. */
async function addAppliedDirectives(context: LoadContext, schema: OpenSchema): Promise<void> {
  const result = await schema
    .worker()
    .readAppliedDirectives()
    .catch(() => undefined);
  if (result !== undefined) accept(context, schema, result);
}
