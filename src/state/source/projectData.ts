import { readFolder } from './loadProject';
import { hasOperations } from '../../schema/projectOperations';
import type { Operations } from '../../schema/project';
import { scoped } from '../../common/async/abort';
import type { Folder } from '../../platform/folders';
import { isEndpoint, type SourceId } from '../../common/sources/source';
import type { LoadContext } from './load';

/** Gives the source on screen the project and the operations that are stored with it, unless its load brought its own. */
export async function restoreProjectData({ slots, library }: LoadContext, source: SourceId): Promise<void> {
  if (!library.mayHoldSources()) return;
  const stored = await library.readProjectData(source);
  const { current } = slots.store.getState();
  if (current?.source === source) current.inherit(stored);
}

/** Whichever tab wrote last, all show what is stored. */
export async function followOperations({ slots, library }: LoadContext, source: SourceId): Promise<void> {
  if (slots.store.getState().current?.source !== source) return;
  const { operations } = await library.readProjectData(source);
  const { current } = slots.store.getState();
  if (current?.source === source) current.replaceOperations(operations);
}

/** Reads a folder's operations, and keeps them with the source on screen. */
export async function addOperations(context: LoadContext, folder: Folder): Promise<void> {
  const { name } = folder;
  const { slots, startJob, toasts } = context;
  const source = slots.store.getState().current?.source;
  if (source === undefined) return;
  toasts.showToast(`Reading ${name}…`);
  try {
    const project = await scoped(async (signal) => readFolder(startJob('schema', signal), folder, signal));
    const { current } = slots.store.getState();
    if (current?.source !== source)
      return toasts.showToast(`${name} was not added, since another schema is open now.`, 'warning');
    const { operations, doubts } = await current
      .worker()
      .inner.held()
      .operationsIn(project, isEndpoint(source) ? source : undefined);
    if (!hasOperations(operations))
      return toasts.showToast(
        `${name} holds no operations for this schema. They are read from .graphql files, and from gql and graphql templates.`,
        'warning',
      );
    await setOperations(context, source, { ...operations, isAdded: true });
    if (doubts[0])
      toasts.showToast(`${doubts[0].message} All were added. To add one API’s, choose its folder.`, 'warning');
  } catch (error) {
    toasts.showError(error);
  }
}

export async function setOperations(
  { slots, saves, library, toasts }: LoadContext,
  source: SourceId,
  operations: Operations | undefined,
): Promise<void> {
  const { current } = slots.store.getState();
  if (current?.source === source) current.replaceOperations(operations);
  await saves.settled(source);
  const isStored = await library.writeProjectData(source, { operations });
  if (isStored) library.reportOperations(source);
  if (operations === undefined) toasts.showToast('Removed your operations');
  else if (isStored) toasts.showToast(`Added the operations of ${operations.folder}. They stay in this browser.`);
  else toasts.showToast('The operations could not be stored, and last only while this schema is open.', 'warning');
}
