/** The three ways in which an endpoint, the demo or the site's own files are loaded: opening, Refresh, and in the background. */
import { proxy, transfer } from 'comlink';
import { ProblemError, type Problem } from '../../common/errors/problem';
import { DEMO, isEndpoint, isLive, type SourceId } from '../../common/sources/source';
import { listInWords } from '../../common/text/wording';
import { exchange, type BodyWatcher } from '../../endpoint/http/exchange';
import type { FirstRequest } from '../../endpoint/introspection/introspect';
import {
  DEFAULT_OPTIONS,
  introspectionRequest,
  startCurlFallback,
  SUBGRAPH_OPTIONS,
  widestOptions,
  withWidestQuery,
  type IntrospectionOptions,
} from '../../endpoint/introspection/introspectionOptions';
import type { OpenProject, Project } from '../../schema/project';
import { missingCredentials } from '../../storage/records';
import type { WatchRun } from '../../storage/saveLoad';
import { credentialKinds, NO_CREDENTIALS } from '../credentials/settings';
import type { Site } from '../site';
import { load, type LoadContext, type Loaded, type LoadTask } from './load';
import { readChosen } from './loadProject';
import type { OpenSchema } from './OpenSchema';
import { START } from '../navigation/address';
import { openStored } from './openStored';
import { notRefreshed } from './problems';

/** Opens a source with what the endpoint form shows for it. A failure offers what may help. */
export async function openLive(
  context: LoadContext,
  id: SourceId,
  task: Pick<LoadTask, 'mode' | 'link'>,
  options: IntrospectionOptions = firstOptions(id),
): Promise<void> {
  const { slots, knownOptions, endpointForm, library, toasts } = context;
  const { problem, project } = await loadLive(context, id, { ...task, settings: endpointForm.take(id) }, { options });
  if (problem === undefined) return;
  const again = (change: Partial<IntrospectionOptions>) => (): void =>
    void openLive(context, id, { ...task, mode: 'requested' }, { ...options, ...change });
  const failure = {
    problem,
    source: id,
    project,
    retry: again({}),
    openRest: problem.remedy === 'openRest' ? again({ skipsBroken: true }) : undefined,
    openAsSubgraph: problem.isIntrospectionOff ? again(SUBGRAPH_OPTIONS) : undefined,
    curlFallback: problem.remedy === 'curl' ? startCurlFallback(id, knownOptions.get(id)) : undefined,
  };
  slots.setFailure(failure);
  if (slots.store.getState().current?.source === id || !library.mayHoldSources() || !context.site.can.keepHistory)
    return;
  const isStored = (await library.listSources().catch(() => [])).some((source) => source.id === id);
  const openStoredCopy = (): void => void openStored(context, id, { ...START, source: id }).catch(toasts.showError);
  if (isStored && slots.store.getState().failure === failure) slots.setFailure({ ...failure, openStoredCopy });
}

/** Asks the open source again, for everything. */
export async function refresh(context: LoadContext): Promise<void> {
  const { current } = context.slots.store.getState();
  if (current === undefined || !context.site.canRefresh(current.source)) return;
  const { options } = current.state;
  await openLive(context, current.source, { mode: 'requested' }, options && withWidestQuery(options));
}

/** Asks in the way that worked last time, unless that would disturb the user or falsify the history. A failure is only a warning. */
export async function refreshInBackground(context: LoadContext, watch?: WatchRun): Promise<void> {
  const { slots, site, credentials } = context;
  const { current, candidate } = slots.store.getState();
  if (!current?.typeIndex || !site.canRefresh(current.source) || current.snapshot !== undefined || candidate) return;
  const settings = credentials.get(current.source) ?? NO_CREDENTIALS;
  const missing = missingCredentials(current.state.credentials, credentialKinds(settings));
  if (missing.length > 0) return current.failRefresh({ ...notRefreshed(listInWords(missing)), settings });

  const { options } = current.state;
  const request = { options: options ?? firstOptions(current.source), isProven: options !== undefined };
  const { problem } = await loadLive(context, current.source, { mode: 'background', watch, settings }, request);
  if (problem !== undefined) current.failRefresh({ problem, settings });
}

function firstOptions(id: SourceId): IntrospectionOptions {
  return isEndpoint(id) ? widestOptions(id) : DEFAULT_OPTIONS;
}

async function loadLive(
  context: LoadContext,
  id: SourceId,
  task: Omit<LoadTask, 'name' | 'read'>,
  request: FirstRequest,
): Promise<{ problem?: Problem; project?: OpenProject }> {
  const { site } = context;
  const name = { id, label: site.labelOf(id), ...(!isLive(id) && { fileNames: [] }) };
  const skipsBroken = request.options.skipsBroken === true;
  let project: OpenProject | undefined;
  const problem = await load(context, {
    ...task,
    name,
    async read(schema, outlineAs) {
      if (isLive(id)) return readEndpoint(context, schema, request, outlineAs(name));
      const files = await site.fetchFiles(schema.signal);
      if (!site.can.openOthers) return schema.worker().readFiles(files, skipsBroken);
      project = servedProject(site, id, JSON.parse((await files[0]?.text()) ?? '') as Project);
      if (
        project.chosen === '' &&
        project.project.schemas.every((one) => one.name !== '') &&
        project.project.schemas.length > 0
      )
        throw new ProblemError({ title: 'This project no longer has that schema.', advice: 'Choose another.' });
      return readChosen(schema, project, skipsBroken);
    },
  });
  return { problem, project };
}

/** The project that the command serves, with the schema that a source's id stands for. */
function servedProject(site: Site, id: SourceId, project: Project): OpenProject {
  const chosen = project.schemas.find(
    ({ name }) => site.sourceOf(project, name) === id || id === `${site.source}/${name}`,
  );
  return { project, chosen: chosen?.name ?? '', readAt: 0 };
}

async function readEndpoint(
  { site, platform }: LoadContext,
  schema: OpenSchema,
  firstRequest: FirstRequest,
  watcher: BodyWatcher | undefined,
): Promise<Loaded> {
  const { source, signal } = schema;
  const credentials = site.credentialsFor(source, schema.settings);
  const onProgress = (bytes: number): void => schema.reportProgress(bytes);
  // The page sends the first request itself, so that the answer comes while the worker starts.
  const transport = { fetch: platform.fetch, credentials, signal, onProgress, watcher };
  const sending = source === DEMO ? undefined : exchange(introspectionRequest(source, firstRequest.options), transport);
  const worker = schema.worker();
  const response = await sending;
  const request = {
    source,
    credentials,
    environment: platform.environment(),
    firstRequest: { ...firstRequest, response },
  };
  return worker.readEndpoint(
    transfer(request, response?.kind === 'response' ? [response.bytes.buffer] : []),
    proxy(onProgress),
  );
}
