import { proxy, transfer } from 'comlink';
import { ProblemError, problemOf, type Problem } from '../../common/problem';
import { randomId } from '../../common/randomId';
import { DEMO, isEndpoint, isLive, type SourceId } from '../../common/source';
import { exchange, type Transport } from '../../endpoint/http/exchange';
import type { FirstRequest } from '../../endpoint/introspection/introspect';
import {
  DEFAULT_PLAN,
  firstPlan,
  introspectionRequest,
  startRescue,
  type Plan,
  type Rescue,
} from '../../endpoint/introspection/plan';
import { looksLikeSdl } from '../../read/files/looksLikeSdl';
import type { Pack } from '../../schema/pack';
import { fileSource } from '../../storage/fileSource';
import { missingCredentials } from '../../storage/records';
import type { WatchRun } from '../../storage/saveLoad';
import { credentialKinds, NO_CREDENTIALS, toCredentials } from '../credentials/settings';
import type { Address } from '../navigation/address';
import { watchFile } from './outline';
import { runLoad, type LoadCredentials, type LoadTask, type SourceName } from './runLoad';
import type { SaveQueue } from './saveQueue';
import type { SourceDependencies } from './source';
import type { LoadFailure, SourceStore } from './sourceStore';

/** What the curl command for an endpoint sent. */
type CredentialsFor = (endpoint: string) => LoadCredentials;

const SUBGRAPH_PLAN: Plan = { ...DEFAULT_PLAN, isSubgraphOnly: true };
const RUN_FOR_SUBGRAPH: Problem = {
  title: 'To open it as a subgraph, run this one.',
  advice: 'It asks only for _service { sdl }.',
};

const PASTED = 'The pasted text';

export interface Loads {
  /** Negotiates afresh, so that a server that was upgraded is asked for everything again. A link passes its address. */
  readonly loadEndpoint: (source: SourceId, credentials: LoadCredentials, link?: Address) => Promise<void>;
  /** Asks the open source again, in the way that worked last time. */
  readonly refresh: () => Promise<void>;
  /** The same, unless that would disturb the user or falsify the history. */
  readonly refreshInBackground: (watch?: WatchRun) => Promise<void>;
  readonly loadFiles: (files: readonly File[], credentialsFor: CredentialsFor) => Promise<void>;
  readonly loadText: (text: string, credentialsFor: CredentialsFor) => Promise<void>;
  readonly expectReplyTo: (rescue: Rescue) => void;
  /** Whether a curl command is on offer, whose output any text may be. */
  readonly awaitsReply: () => boolean;
  /** The open schema stays. With none open, so does the link, and a reload tries it again. */
  readonly fail: (error: unknown) => void;
}

const EMPTY_FOLDER: Problem = {
  title: 'This folder holds no schema files.',
  advice:
    'They end in .graphql, .graphqls, .gql or .sdl. Hidden folders and dependencies are left out, so open one of those itself if the schema is there.',
};

export function createLoads(state: SourceStore, saves: SaveQueue, dependencies: SourceDependencies): Loads {
  const { host, navigation, credentials, plans, library, platform, toasts } = dependencies;
  /** What the user asks for waits for an outline's reading, so that a mistake leaves that schema open. */
  const afterOutline = (act: () => Promise<void>): Promise<void> =>
    state.store.getState().outline === undefined ? act() : state.whenRead().then(act);
  const run = (task: LoadTask): Promise<void> => {
    const load = (): Promise<void> => runLoad(state, saves, dependencies, task);
    return task.mode === 'requested' ? afterOutline(load) : load();
  };

  /** For an endpoint, the demo or the host's files. */
  function loadLive(id: SourceId, task: Omit<LoadTask, 'label' | 'read' | 'onError'>, known?: Plan): Promise<void> {
    const label = host.labelOf(id);
    const read: LoadTask['read'] = async ({ loader, signal, outlineOf }) => {
      if (!isLive(id)) {
        const { pack } = await loader().readFiles(await host.fetchFiles(signal), known?.skipsBroken === true);
        return { source: { id, label, fileNames: [] }, pack };
      }
      const sent = host.credentialsFor(id, task.settings ?? NO_CREDENTIALS);
      const onProgress = (bytes: number): void => void (signal.aborted || state.reportProgress(bytes));
      const transport = {
        fetch: platform.fetch,
        credentials: sent,
        signal,
        onProgress,
        watcher: outlineOf?.({ id, label }),
      };
      const firstRequest: FirstRequest =
        id === DEMO ? { plan: DEFAULT_PLAN } : await sendFirst(id, known ?? firstPlan(id), transport);
      const body = firstRequest.response?.kind === 'response' ? [firstRequest.response.bytes.buffer] : [];
      const { open, savedAs } = state.store.getState();
      const shown = known?.needsOneRequest && open?.source === id ? open.whole.pack : undefined;
      const request = {
        source: id,
        credentials: sent,
        environment: platform.environment(),
        firstRequest,
        shownAs: shown && savedAs,
      };
      const outcome = await loader().readEndpoint(transfer(request, body), proxy(onProgress));
      if (outcome === 'unchanged') return { source: { id, label }, pack: shown as Pack };
      const { pack, plan, hasExtras } = outcome;
      plans.set(id, { ...plan, needsCurl: undefined, needsOneRequest: !hasExtras });
      const readExtras = async (): Promise<Pack> => {
        const enriched = await loader().readExtras();
        plans.set(id, { ...enriched.plan, needsCurl: undefined, needsOneRequest: false });
        return enriched.pack;
      };
      return { source: { id, label }, pack, readExtras: hasExtras ? readExtras : undefined };
    };
    const onError = (error: unknown): void => {
      const problem = problemOf(error);
      if (task.mode === 'background') return state.failRefresh(problem);
      const openRest = (): void =>
        void loadLive(id, task, { ...(known ?? (isEndpoint(id) ? firstPlan(id) : DEFAULT_PLAN)), skipsBroken: true });
      report({
        problem,
        source: id,
        openRest,
        openAsSubgraph: () => void loadLive(id, task, SUBGRAPH_PLAN),
        rescue: problem.remedy === 'curl' ? startRescue(id, plans.get(id)) : undefined,
      });
    };
    return run({ ...task, label, read, onError });
  }

  function loadLocal(
    files: readonly File[],
    label: string,
    name: () => Promise<SourceName>,
    skipsBroken: boolean = false,
  ): Promise<void> {
    const read: LoadTask['read'] = async ({ loader, outlineOf }) => {
      const source = await name();
      const [file, other] = files;
      if (outlineOf && file && other === undefined && !skipsBroken) await watchFile(file, outlineOf(source));
      const { pack } = await loader().readFiles(files, skipsBroken);
      return { source, pack };
    };
    const onError = (error: unknown): void =>
      report({ problem: problemOf(error), openRest: () => void loadLocal(files, label, name, true) });
    return run({ mode: 'requested', label, read, onError });
  }

  /** What curl fetched for an endpoint is that endpoint's schema, and joins its history. */
  function loadRescueReply(rescue: Rescue, output: File, sent: LoadCredentials): Promise<void> {
    const source = { id: rescue.endpoint, label: host.labelOf(rescue.endpoint) };
    let next = rescue;
    const read: LoadTask['read'] = async ({ loader }) => {
      const outcome = await loader().readRescueReply(rescue, output, toCredentials(sent.settings ?? NO_CREDENTIALS));
      if ('problem' in outcome) {
        ({ next } = outcome);
        throw new ProblemError(outcome.problem);
      }
      plans.set(source.id, outcome.plan);
      return { source, ...outcome };
    };
    const onError = (error: unknown): void =>
      report({
        problem: problemOf(error),
        source: source.id,
        rescue: next,
        openAsSubgraph: () =>
          report({
            problem: RUN_FOR_SUBGRAPH,
            source: source.id,
            rescue: { ...rescue, attempt: { plan: SUBGRAPH_PLAN, number: 1 } },
          }),
      });
    return run({ mode: 'requested', label: source.label, ...sent, read, onError });
  }

  /** Beside an open schema, a paste is a reply only once the user has taken the richer command. */
  let takenRescue: Rescue | undefined;
  const copied = (): Rescue | undefined =>
    takenRescue === state.store.getState().richerRescue ? takenRescue : undefined;
  const pendingRescue = (): Rescue | undefined => state.store.getState().failure?.rescue ?? copied();

  /** The user's own files or text: curl's output if a command is on offer, and otherwise a source of their own. */
  async function loadGiven(
    files: readonly File[],
    credentialsFor: CredentialsFor,
    loadOwn: () => Promise<void>,
  ): Promise<void> {
    const [file, other] = files;
    const rescue = other === undefined ? pendingRescue() : undefined;
    const start =
      rescue && file
        ? await file
            .slice(0, 100_000)
            .text()
            .catch(() => '')
        : '';
    // Only a published file can be SDL.
    const isSdl = rescue?.attempt.plan.method !== 'FILE' && looksLikeSdl(start) && !start.includes('"__schema"');

    if (rescue && file && !isSdl) return loadRescueReply(rescue, file, credentialsFor(rescue.endpoint));
    if (host.isFixed) return toasts.showToast('This page shows only its own schema.', 'warning');
    return loadOwn();
  }

  function report(failure: LoadFailure): void {
    const { problem, openRest, openAsSubgraph } = failure;
    state.failLoad({
      ...failure,
      openRest: problem.remedy === 'openRest' ? openRest : undefined,
      openAsSubgraph: problem.isIntrospectionOff ? openAsSubgraph : undefined,
    });
    if (state.store.getState().open !== undefined) navigation.restore();
  }

  return {
    fail: (error) => void afterOutline(async () => report({ problem: problemOf(error) })),
    expectReplyTo: (rescue) => void (takenRescue = rescue),
    awaitsReply: () => pendingRescue() !== undefined,
    loadEndpoint: (source, sent, link) => loadLive(source, { mode: link ? 'link' : 'requested', ...sent, link }),
    refresh: () =>
      afterOutline(async () => {
        const source = state.store.getState().open?.source;
        if (source === undefined || !host.canRefresh(source)) return;
        await loadLive(source, { mode: 'requested', settings: credentials.get(source) }, plans.get(source));
      }),
    async refreshInBackground(watch) {
      const { open, load } = state.store.getState();
      if (open === undefined || !host.canRefresh(open.source) || open.snapshot !== undefined || load !== undefined)
        return;
      const settings = credentials.get(open.source) ?? NO_CREDENTIALS;
      const missing = missingCredentials(open.credentials, credentialKinds(settings));
      if (missing.length > 0) return state.skipRefresh(missing);
      await loadLive(open.source, { mode: 'background', settings, watch }, plans.get(open.source));
    },
    loadFiles: (files, credentialsFor) =>
      loadGiven(files, credentialsFor, async () => {
        if (files.length === 0) return afterOutline(async () => report({ problem: EMPTY_FOLDER }));
        const names = files.map(({ name }) => name.toWellFormed());
        return loadLocal(files, fileSource(names, []).label, async () =>
          fileSource(names, await library.listSources().catch(() => [])),
        );
      }),
    loadText(text, credentialsFor) {
      const files = [new File([text], PASTED)];
      const source = { id: `paste:${randomId()}`, label: 'Pasted schema' };
      return loadGiven(files, credentialsFor, () => loadLocal(files, source.label, async () => source));
    },
  };
}

/** The page sends the first request itself, so that the answer comes while the worker starts. */
async function sendFirst(endpoint: string, plan: Plan, transport: Transport): Promise<FirstRequest> {
  return { plan, response: await exchange(introspectionRequest(endpoint, plan), transport) };
}
