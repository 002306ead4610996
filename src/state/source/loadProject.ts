import type { Remote } from '../../worker/remote';
import { operationsOfSchema } from '../../core/assignOperations';
import { hasOperations } from '../../schema/projectOperations';
import { openStored } from './openStored';
import { START } from '../navigation/address';
import { projectSource } from '../../storage/fileSource';
import { NO_CREDENTIALS } from '../credentials/settings';
import type { Folder } from '../../platform/folders';
import { load, type LoadContext, type Loaded, type LoadTask } from './load';
import type { OpenProject, Project, ProjectSchema } from '../../schema/project';
import { noSchemaInProject } from '../../schema/projectProblems';
import type { SchemaJob } from '../../worker/jobs/SchemaJob';
import { chooseHistory, storedSources } from './fileHistory';
import type { SourceId } from '../../common/sources/source';
import type { StoredSource } from '../../storage/sources';
import type { OpenSchema, SourceName } from './OpenSchema';
import { proxy, transfer } from 'comlink';

const FILES_PER_REPORT = 200;

/** Reads the chosen schema of a project, and gives with it what is kept of the project and its operations. */
export async function readChosen(
  schema: OpenSchema,
  open: OpenProject,
  skipsBroken: boolean,
  fileAt?: Folder['fileAt'],
): Promise<Loaded> {
  const { project } = open;
  const chosen = project.schemas.find(({ name }) => name === open.chosen);
  if (chosen === undefined) throw noSchemaInProject(project);
  const found = operationsOfSchema(project, chosen).operations;
  // A project with one schema offers no choice, so only its notes and its ledger are stored.
  const kept =
    project.schemas.length > 1
      ? project
      : {
          ...project,
          schemas: [{ ...chosen, files: [] }],
          code: { skipped: found.skipped, texts: [], unread: [], local: [] },
        };
  const operations = hasOperations(found) && !chosen.isPartial ? found : undefined;
  const files = chosen.files.map(
    async ({ name, text, isExcerpt }) => new File([isExcerpt ? text : ((await fileAt?.(name)) ?? text)], name),
  );
  const result = await schema.worker().readFiles(await Promise.all(files), skipsBroken);
  return { ...result, project: { ...open, project: kept, operationsId: operations?.id }, operations };
}

/** The page reads each file that the worker asks for, since handing over thousands at once would freeze it for seconds. */
export async function readFolder(
  worker: Remote<SchemaJob>,
  folder: Folder,
  signal: AbortSignal,
  onProgress?: (bytes: number) => void,
): Promise<Project> {
  let [count, total] = [0, 0];
  async function read(path: string, limit: number): Promise<Uint8Array | undefined> {
    const file = await folder.fileAt(path);
    if (file.size > limit) return undefined;
    const buffer = await file.arrayBuffer();
    total += buffer.byteLength;
    if ((count += 1) % FILES_PER_REPORT === 0) onProgress?.(total);
    return transfer(new Uint8Array(buffer), [buffer]);
  }
  return worker.findInFolder(await folder.list(signal), proxy(read));
}

export function loadFolder(context: LoadContext, folder: Folder, versionOf?: SourceId): Promise<void> {
  const before = context.slots.store.getState().current?.state.project;
  return loadProject(context, { ...folder, versionOf }, async (schema) => {
    const project = await readFolder(schema.worker(), folder, schema.signal, (bytes) => schema.reportProgress(bytes));
    // Someone who opens their folder again wants the schema that they had chosen.
    const again = project.schemas.find(
      ({ name }) => before?.project.folder === project.folder && name === before.chosen,
    );
    return { project, chosen: (again ?? project.schemas[0])?.name ?? '', readAt: schema.state.receivedAt };
  });
}

export function loadChosenFiles(context: LoadContext, files: readonly File[], versionOf?: SourceId): Promise<void> {
  const fileAt = async (path: string): Promise<File> => files.findLast(({ name }) => name === path) as File;
  return loadProject(context, { name: files[0]?.name ?? '', fileAt, versionOf }, async (schema) => {
    const project = await schema.worker().findInFiles(files);
    return { project, chosen: project.schemas[0]?.name ?? '', readAt: schema.state.receivedAt };
  });
}

/** Opens another schema of a project, from what was read of it. */
export async function chooseSchema(context: LoadContext, open: OpenProject): Promise<void> {
  const chosen = open.project.schemas.find(({ name }) => name === open.chosen);
  if (chosen === undefined) return;
  const stored = await context.library.listSources().catch(() => []);
  const { id, label } = projectSource(open.project, chosen, stored);
  const link = { ...START, view: context.navigation.store.getState().view, source: id };
  // The stored copy may come from a later reading of the folder, which this one must not follow in its history.
  const isStored = stored.some((source) => source.id === id && source.checkedAt >= open.readAt);
  if (
    isStored &&
    (await openStored(context, id, link).then(
      () => true,
      () => false,
    ))
  )
    return;
  await loadProject(context, { name: label, link }, async () => open);
}

interface ProjectTask extends Pick<LoadTask, 'link'> {
  readonly name: string;
  readonly fileAt?: Folder['fileAt'];
  readonly versionOf?: SourceId;
}

async function loadProject(
  context: LoadContext,
  task: ProjectTask,
  findProject: (schema: OpenSchema) => Promise<OpenProject>,
  skipsBroken: boolean = false,
): Promise<void> {
  let found: OpenProject | undefined;
  const problem = await load(context, {
    mode: 'requested',
    name: { id: `file:${task.name}`, label: task.name },
    link: task.link,
    settings: NO_CREDENTIALS,
    async read(schema) {
      const open = (found = await findProject(schema));
      const loaded = await readChosen(schema, open, skipsBroken, task.fileAt);
      const chosen = open.project.schemas.find(({ name }) => name === open.chosen) as ProjectSchema;
      const nameAmong = (sources: readonly StoredSource[]): SourceName => projectSource(open.project, chosen, sources);
      const name = await chooseHistory(schema, await storedSources(context), nameAmong, task.versionOf);
      return { ...loaded, name, receivedAt: open.readAt };
    },
  });
  const openRest = (): void => void loadProject(context, task, findProject, true);
  if (problem)
    context.slots.setFailure({
      problem,
      project: found,
      openRest: problem.remedy === 'openRest' ? openRest : undefined,
    });
}
