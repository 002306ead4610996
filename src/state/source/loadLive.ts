import { readChosen } from './loadProject';
import type { Project } from '../../schema/project';
import type { Host } from '../host';
import { proxy, transfer } from 'comlink';
import { problemOf, ProblemError } from '../../common/errors/problem';
import { DEMO, isEndpoint, isLive, type SourceId } from '../../common/sources/source';
import { exchange } from '../../endpoint/http/exchange';
import { finalUrlOf } from '../../endpoint/http/url';
import type { FirstRequest } from '../../endpoint/introspection/introspect';
import {
  DEFAULT_OPTIONS,
  introspectionRequest,
  startCurlFallback,
  SUBGRAPH_OPTIONS,
  widestOptions,
  type IntrospectionOptions,
} from '../../endpoint/introspection/introspectionOptions';
import type { ReadResult } from '../../worker/jobs/SchemaJob';
import { NO_CREDENTIALS } from '../credentials/settings';
import type { OpenSchema } from './OpenSchema';
import { runLoad, type LoadContext, type LoadTask, type ReadTools } from './runLoad';

export type LiveTask = Pick<LoadTask, 'mode' | 'link' | 'watch'>;

/** Loads an endpoint, the demo or the host's files. Without `known`, it asks for everything. */
export function loadLive(
  context: LoadContext,
  id: SourceId,
  task: LiveTask,
  known?: IntrospectionOptions,
): Promise<void> {
  const { host, slots, knownOptions, endpointForm } = context;
  const settings = task.mode === 'background' ? (context.credentials.get(id) ?? NO_CREDENTIALS) : endpointForm.take(id);
  const options = known ?? (isEndpoint(id) ? widestOptions(id) : DEFAULT_OPTIONS);
  const again = (change: Partial<IntrospectionOptions>) => (): void =>
    void loadLive(context, id, { ...task, mode: 'requested' }, { ...options, ...change });
  const isProven = task.mode === 'background' && known !== undefined;
  return runLoad(context, {
    ...task,
    settings,
    name: { id, label: host.labelOf(id), ...(!isLive(id) && { fileNames: [] }) },
    read: async (schema, tools) =>
      isLive(id)
        ? readEndpoint(context, schema, { options, isProven }, tools)
        : readHostFiles(host, schema, options.skipsBroken === true),
    onError(error, { state }) {
      const problem = problemOf(error);
      if (task.mode === 'background')
        return slots.store.getState().current?.update({ refreshWarning: { problem, settings } });
      slots.setFailure({
        problem,
        source: id,
        project: state.project,
        retry: again({}),
        openRest: problem.remedy === 'openRest' ? again({ skipsBroken: true }) : undefined,
        openAsSubgraph: problem.isIntrospectionOff ? again(SUBGRAPH_OPTIONS) : undefined,
        curlFallback: problem.remedy === 'curl' ? startCurlFallback(id, knownOptions.get(id)) : undefined,
      });
    },
  });
}

async function readHostFiles(host: Host, schema: OpenSchema, skipsBroken: boolean): Promise<ReadResult> {
  const files = await host.fetchFiles(schema.signal);
  if (host.isFixed) return schema.worker().readFiles(files, skipsBroken);
  const project = JSON.parse((await files[0]?.text()) ?? '') as Project;
  const chosen = project.schemas.find(
    ({ name }) => host.sourceOf(project, name) === schema.source || schema.source === `${host.source}/${name}`,
  );
  if (chosen === undefined && project.schemas.length > 0) {
    schema.update({ project: { project, chosen: '', readAt: 0 } });
    throw new ProblemError({ title: 'This project no longer has that schema.', advice: 'Choose another.' });
  }
  return readChosen(schema, { project, chosen: chosen?.name ?? '', readAt: 0 }, skipsBroken);
}

async function readEndpoint(
  { host, platform, slots }: LoadContext,
  schema: OpenSchema,
  firstRequest: FirstRequest,
  { origin, outline }: ReadTools,
): Promise<ReadResult | undefined> {
  const { source, signal } = schema;
  const { options, isProven } = firstRequest;
  const credentials = host.credentialsFor(source, schema.settings);
  const onProgress = (bytes: number): void => schema.reportProgress(bytes);
  // The page sends the first request itself, so that the answer comes while the worker starts.
  const transport = { fetch: platform.fetch, credentials, signal, onProgress, watcher: outline };
  const sending = source === DEMO ? undefined : exchange(introspectionRequest(source, options), transport);
  const worker = schema.worker();
  const response = await sending;

  const received = response?.kind === 'response' ? response : undefined;
  const request = {
    source,
    credentials,
    environment: platform.environment(),
    firstRequest: { ...firstRequest, response },
  };
  const snapshot = isProven && options.needsOneRequest ? slots.store.getState().current?.savedAs : undefined;
  const result = await worker.readEndpoint(
    transfer(request, received ? [received.bytes.buffer] : []),
    proxy(onProgress),
    snapshot === undefined ? undefined : { snapshot, origin: origin() },
  );
  if (result === undefined) {
    schema.update({ options: { ...options, finalUrl: received && finalUrlOf(received) } });
    return undefined;
  }
  const needsOneRequest = !result.offersDirectives;
  return { ...result, options: result.options && { ...result.options, needsCurl: undefined, needsOneRequest } };
}
