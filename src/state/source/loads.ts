import { proxy, transfer } from 'comlink';
import { ProblemError, problemOf, type Problem } from '../../common/problem';
import { randomId } from '../../common/randomId';
import { DEMO, isLive, type SourceId } from '../../common/source';
import { liveLabel } from '../../common/sourceLabel';
import { exchange, type Transport } from '../../endpoint/http/exchange';
import type { FirstRequest } from '../../endpoint/introspection/introspect';
import { DEFAULT_PLAN, firstPlan, introspectionRequest, type Plan } from '../../endpoint/introspection/plan';
import type { Pack } from '../../schema/pack';
import { fileSource } from '../../storage/fileSource';
import { missingCredentials, SourceRecord } from '../../storage/records';
import type { WatchRun } from '../../storage/saveLoad';
import { Loader } from '../../worker/jobs/Loader';
import type { Remote } from '../../worker/workers';
import { credentialKinds, CredentialSettings, NO_CREDENTIALS, toCredentials } from '../credentials/settings';
import { START, type Address } from '../navigation/address';
import type { SaveQueue } from './saveQueue';
import type { SourceDependencies } from './source';
import type { LoadMode, SourceStore } from './sourceStore';

export interface LoadCredentials {
  readonly settings?: CredentialSettings;
  /** Called when they have opened the source, so that they are stored only then. */
  readonly onAccepted?: () => void;
}

export interface Loads {
  /** Negotiates afresh, so that a server that was upgraded is asked for everything again. A link passes its address. */
  readonly loadEndpoint: (source: SourceId, credentials: LoadCredentials, link?: Address) => Promise<void>;
  /** Asks the open source again, in the way that worked last time. */
  readonly refresh: () => Promise<void>;
  /** The same, unless that would disturb the user or falsify the history. */
  readonly refreshInBackground: (watch?: WatchRun) => Promise<void>;
  readonly loadFiles: (files: readonly File[]) => Promise<void>;
  /** The text may be the output of the curl command on offer, which sent `credentialsFor` its endpoint. */
  readonly loadText: (text: string, credentialsFor: (endpoint: string) => LoadCredentials) => Promise<void>;
  /** The open schema stays. With none open, so does the link, and a reload tries it again. */
  readonly fail: (error: unknown, source?: SourceId) => void;
}

const EMPTY_FOLDER: Problem = {
  title: 'This folder holds no schema files.',
  advice:
    'They end in .graphql, .graphqls, .gql or .sdl. Hidden folders and dependencies are left out, so open one of those itself if the schema is there.',
};

type SourceName = Omit<SourceRecord, 'checkedAt'>;

interface LoadTask extends LoadCredentials {
  readonly mode: LoadMode;
  readonly label: string;
  readonly link?: Address;
  readonly watch?: WatchRun;
  readonly read: (loader: Remote<Loader>, signal: AbortSignal) => Promise<{ source: SourceName; pack: Pack }>;
  readonly onError: (error: unknown) => void;
}

export function createLoads(state: SourceStore, saves: SaveQueue, dependencies: SourceDependencies): Loads {
  const { navigation, credentials, plans, library, workers, platform } = dependencies;

  /** Every load goes this way: read in a worker, show, then save. */
  async function run({
    mode,
    label,
    settings = NO_CREDENTIALS,
    onAccepted,
    link,
    watch,
    read,
    onError,
  }: LoadTask): Promise<void> {
    const signal = state.beginLoad(mode, label);
    const askedAt = platform.scheduler.now();
    const life = new AbortController();
    const stop = (): void => life.abort();
    signal.addEventListener('abort', stop);
    try {
      const loader = workers.loader(life.signal);
      const { source, pack } = await read(loader, signal);
      signal.throwIfAborted();
      // From here the worker saves the result, which a later load must not interrupt.
      signal.removeEventListener('abort', stop);

      onAccepted?.();
      const { open, savedAs } = state.store.getState();
      const replaced = open?.source === source.id ? { catalog: open.catalog, savedAs } : undefined;
      if (link !== undefined) navigation.arrive(link);
      else if (replaced === undefined) navigation.arrive({ ...START, source: source.id }, 'push');
      else if (open?.snapshot !== undefined) navigation.navigate({ snapshot: undefined });
      const sent = credentialKinds(settings);
      const loaded = state.show(pack, {
        source: source.id,
        label: source.label,
        receivedAt: askedAt,
        credentials: sent,
      });
      const origin = {
        source: { ...source, checkedAt: askedAt },
        credentials: sent,
        isRequested: mode === 'requested',
        watch,
      };
      await saves.save({ loader, life, origin, loaded, replaced });
    } catch (error) {
      stop();
      if (!signal.aborted) onError(error);
    }
  }

  function loadLive(id: SourceId, task: Omit<LoadTask, 'label' | 'read' | 'onError'>, known?: Plan): Promise<void> {
    const label = liveLabel(id);
    const read: LoadTask['read'] = async (loader, signal) => {
      const sent = toCredentials(task.settings ?? NO_CREDENTIALS);
      const onProgress = (bytes: number): void => void (signal.aborted || state.reportProgress(bytes));
      const transport = { fetch: platform.fetch, credentials: sent, signal, onProgress };
      const firstRequest: FirstRequest =
        id === DEMO ? { plan: DEFAULT_PLAN } : await sendFirst(id, known ?? firstPlan(id), transport);
      const body = firstRequest.response?.kind === 'response' ? [firstRequest.response.bytes.buffer] : [];
      const request = { source: id, credentials: sent, environment: platform.environment(), firstRequest };
      const { pack, plan } = await loader.readEndpoint(transfer(request, body), proxy(onProgress));
      plans.set(id, plan);
      return { source: { id, label }, pack };
    };
    const onError = (error: unknown): void =>
      task.mode === 'background'
        ? state.failRefresh(problemOf(error))
        : fail(error, id, () => void loadLive(id, task, { ...(known ?? firstPlan(id)), skipsBroken: true }));
    return run({ ...task, label, read, onError });
  }

  function loadLocal(
    files: readonly File[],
    label: string,
    name: () => Promise<SourceName>,
    sent?: LoadCredentials,
    skipsBroken: boolean = false,
  ): Promise<void> {
    const endpoint = endpointAwaitingCurl();
    const read: LoadTask['read'] = async (loader) => {
      const [{ pack }, source] = await Promise.all([loader.readFiles(files, skipsBroken), name()]);
      return { source, pack };
    };
    // The server may have refused curl's query, and then the command is needed again.
    const onError = (error: unknown): void =>
      endpoint === undefined || problemOf(error).remedy === 'openRest'
        ? fail(error, undefined, () => void loadLocal(files, label, name, sent, true))
        : fail(new ProblemError({ ...problemOf(error), remedy: 'curl' }), endpoint);
    return run({ mode: 'requested', label, ...sent, read, onError });
  }

  /** The endpoint for which the failure on screen offers a curl command. */
  function endpointAwaitingCurl(): SourceId | undefined {
    const { failure } = state.store.getState();
    return failure?.problem.remedy === 'curl' ? failure.source : undefined;
  }

  function fail(error: unknown, source?: SourceId, openRest?: () => void): void {
    const problem = problemOf(error);
    state.failLoad({ problem, source, openRest: problem.remedy === 'openRest' ? openRest : undefined });
    if (state.store.getState().open !== undefined) navigation.restore();
  }

  return {
    fail,
    loadEndpoint: (source, sent, link) => loadLive(source, { mode: link ? 'link' : 'requested', ...sent, link }),
    async refresh() {
      const source = state.store.getState().open?.source;
      if (source === undefined || !isLive(source)) return;
      await loadLive(source, { mode: 'requested', settings: credentials.get(source) }, plans.get(source));
    },
    async refreshInBackground(watch) {
      const { open, load } = state.store.getState();
      if (open === undefined || !isLive(open.source) || open.snapshot !== undefined || load !== undefined) return;
      const settings = credentials.get(open.source) ?? NO_CREDENTIALS;
      const missing = missingCredentials(open.credentials, credentialKinds(settings));
      if (missing.length > 0) return state.skipRefresh(missing);
      await loadLive(open.source, { mode: 'background', settings, watch }, plans.get(open.source));
    },
    async loadFiles(files) {
      if (files.length === 0) return fail(new ProblemError(EMPTY_FOLDER));
      const names = files.map(({ name }) => name.toWellFormed());
      return loadLocal(files, fileSource(names, []).label, async () =>
        fileSource(names, await library.listSources().catch(() => [])),
      );
    },
    loadText(text, credentialsFor) {
      // What curl fetched for an endpoint is that endpoint's schema, and joins its history.
      const endpoint = /^\s*(?:\{|HTTP\/)/.test(text) ? endpointAwaitingCurl() : undefined;
      const source = endpoint
        ? { id: endpoint, label: liveLabel(endpoint) }
        : { id: `paste:${randomId()}`, label: 'Pasted schema' };
      return loadLocal(
        [new File([text], 'The pasted text')],
        source.label,
        async () => source,
        endpoint ? credentialsFor(endpoint) : undefined,
      );
    },
  };
}

/** The page sends the first request itself, so that the answer comes while the worker starts. */
async function sendFirst(endpoint: string, plan: Plan, transport: Transport): Promise<FirstRequest> {
  return { plan, response: await exchange(introspectionRequest(endpoint, plan), transport) };
}
