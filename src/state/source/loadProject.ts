import type { Remote } from '../../worker/remote';
import { hasOperations, operationsAgainst, withNearestConfigs } from '../../schema/projectOperations';
import { problemOf } from '../../common/errors/problem';
import { openStored } from './openStored';
import { START } from '../navigation/address';
import { projectSource } from '../../storage/fileSource';
import { NO_CREDENTIALS } from '../credentials/settings';
import type { Folder } from '../../platform/folders';
import { type LoadContext, runLoad } from './runLoad';
import type { OpenProject, Project } from '../../schema/project';
import { noSchemaInProject } from '../../schema/projectProblems';
import type { SchemaJob } from '../../worker/jobs/SchemaJob';
import type { ReadResult } from '../../worker/jobs/SchemaJob';
import { chooseHistory, storedSources } from './fileHistory';
import type { SourceId } from '../../common/sources/source';
import type { OpenSchema } from './OpenSchema';
import { proxy, transfer } from 'comlink';

const FILES_PER_REPORT = 200;

/** Reads one schema of a project into `schema`, and keeps the project and its operations with it. */
export async function readChosen(
  schema: OpenSchema,
  open: OpenProject,
  skipsBroken: boolean,
  fileAt?: Folder['fileAt'],
): Promise<ReadResult> {
  const { project } = open;
  const chosen = project.schemas.find(({ name }) => name === open.chosen);
  if (chosen === undefined) throw noSchemaInProject(project);
  // With nothing to choose from, only the notes and the ledger are worth keeping.
  const kept =
    project.schemas.length > 1
      ? project
      : {
          ...project,
          schemas: [{ ...chosen, files: [] }],
          code: { ...project.code, texts: [], unread: [], local: [] },
        };
  const found = operationsAgainst(withNearestConfigs(project), [chosen]);
  const operations = hasOperations(found) && !chosen.isPartial ? found : undefined;
  schema.update({
    project: { ...open, project: kept, operationsId: operations?.id },
    ...(operations && { operations }),
  });
  const files = chosen.files.map(
    async ({ name, text, isExcerpt }) => new File([isExcerpt ? text : ((await fileAt?.(name)) ?? text)], name),
  );
  return schema.worker().readFiles(await Promise.all(files), skipsBroken);
}

/** The page reads each file that the worker asks for, since handing over thousands at once would freeze it for seconds. */
export async function readFolder(
  worker: Remote<SchemaJob>,
  folder: Folder,
  signal: AbortSignal,
  onProgress?: (bytes: number) => void,
): Promise<Project> {
  let [count, total] = [0, 0];
  async function read(path: string): Promise<Uint8Array> {
    const buffer = await (await folder.fileAt(path)).arrayBuffer();
    total += buffer.byteLength;
    if ((count += 1) % FILES_PER_REPORT === 0) onProgress?.(total);
    return transfer(new Uint8Array(buffer), [buffer]);
  }
  return worker.readFolder(await folder.list(signal), proxy(read));
}

export function loadFolder(context: LoadContext, folder: Folder, versionOf?: SourceId): Promise<void> {
  return loadProject(context, folder, versionOf, (schema) =>
    readFolder(schema.worker(), folder, schema.signal, (bytes) => schema.reportProgress(bytes)),
  );
}

export function loadChosenFiles(context: LoadContext, files: readonly File[], versionOf?: SourceId): Promise<void> {
  const folder = {
    name: files[0]?.name ?? '',
    fileAt: async (path: string) => files.findLast(({ name }) => name === path) as File,
  };
  return loadProject(context, folder, versionOf, (schema) => schema.worker().readChosenFiles(files));
}

/** Opens the likeliest schema of the project that `readProject` finds in a folder. */
function loadProject(
  context: LoadContext,
  folder: Omit<Folder, 'list'>,
  versionOf: SourceId | undefined,
  readProject: (schema: OpenSchema) => Promise<Project>,
  skipsBroken: boolean = false,
): Promise<void> {
  const { name, fileAt } = folder;
  const before = context.slots.store.getState().current?.state.project;
  return runLoad(context, {
    mode: 'requested',
    name: { id: `file:${name}`, label: name },
    settings: NO_CREDENTIALS,
    async read(schema) {
      const project = await readProject(schema);
      // Someone who opens their folder again wants the schema that they had chosen.
      const chosen =
        project.schemas.find((one) => before?.project.folder === project.folder && one.name === before.chosen) ??
        project.schemas[0];
      if (chosen === undefined) throw noSchemaInProject(project);
      const open = { project, chosen: chosen.name, readAt: schema.state.receivedAt };
      const result = await readChosen(schema, open, skipsBroken, fileAt);
      const stored = await storedSources(context);
      schema.update({
        name: await chooseHistory(schema, stored, (among) => projectSource(project, chosen, among), versionOf),
      });
      return result;
    },
    onError: (error, { state }) =>
      fail(context, error, state.project, () => void loadProject(context, folder, versionOf, readProject, true)),
  });
}

/** Opens another schema of a project, from what was read of it. */
export async function chooseSchema(
  context: LoadContext,
  open: OpenProject,
  skipsBroken: boolean = false,
): Promise<void> {
  const { project, readAt } = open;
  const chosen = project.schemas.find(({ name }) => name === open.chosen);
  if (chosen === undefined) return;
  const stored = await context.library.listSources().catch(() => []);
  const name = projectSource(project, chosen, stored);
  const { view } = context.navigation.store.getState();
  const link = { ...START, view, source: name.id };
  // Its stored copy may come from a later reading of the folder, which this one must not follow in its history.
  const isStored = stored.some(({ id, checkedAt }) => id === name.id && checkedAt >= readAt);
  if (
    isStored &&
    (await openStored(context, name.id, link).then(
      () => true,
      () => false,
    ))
  )
    return;
  return runLoad(context, {
    mode: 'requested',
    name,
    link,
    settings: NO_CREDENTIALS,
    async read(schema) {
      schema.update({ receivedAt: readAt });
      const result = await readChosen(schema, open, skipsBroken);
      schema.update({ name: await chooseHistory(schema, stored, (among) => projectSource(project, chosen, among)) });
      return result;
    },
    onError: (error) => fail(context, error, open, () => void chooseSchema(context, open, true)),
  });
}

function fail({ slots }: LoadContext, error: unknown, project: OpenProject | undefined, openRest: () => void): void {
  const problem = problemOf(error);
  slots.setFailure({ problem, project, openRest: problem.remedy === 'openRest' ? openRest : undefined });
}
