import { createStore } from 'zustand/vanilla';
import { scoped } from '../../common/abort';
import { ProblemError, problemOf, type Problem } from '../../common/problem';
import type { SourceId } from '../../common/source';
import { liveLabel } from '../../common/sourceLabel';
import { writeCurl } from '../../endpoint/http/curlCommand';
import { operationRequest, sendOperation, type OperationCall } from '../../endpoint/operations/operation';
import type { Result } from '../../endpoint/operations/readResult';
import { sseRequest } from '../../endpoint/operations/subscribeOverSse';
import type { App } from '../createApp';
import type { ReadonlyStore } from '../ReadonlyStore';
import { createDestination, type Destination, type Target } from './destination';
import { createDraftEditor, type DraftEditor } from './draftEditor';
import { parametersOf } from './operations';
import { createSubscriptions, type Subscriptions } from './subscriptions';

export type { Result };

export interface Measures {
  readonly status: number;
  readonly milliseconds: number;
  readonly bytes: number;
}

/** The last query or mutation. A subscription has its own state, and runs beside it. */
export type Execution =
  | { readonly status: 'running'; readonly bytes: number; readonly isSafe: boolean }
  | { readonly status: 'stopped'; readonly mayHaveRun: boolean }
  | { readonly status: 'failed'; readonly problem: Problem; readonly measures?: Measures }
  | { readonly status: 'done'; readonly result: Result; readonly measures: Measures };

/** The Run view's state for one source. */
export interface Run {
  readonly source: SourceId;
  readonly store: ReadonlyStore<Execution | undefined>;
  readonly draft: DraftEditor;
  readonly destination: Destination;
  readonly subscriptions: Subscriptions;
  /** Only the user's own click or key leads here. */
  readonly send: () => Promise<void>;
  readonly stop: () => void;
  /** Beside a new operation, an old response would pass for its own. */
  readonly clearResponse: () => void;
  readonly copyAsCurl: () => void;
}

/** Everything stops when `life` aborts. */
export function createRun(app: App, source: SourceId, life: AbortSignal): Run {
  const { platform, workers, toasts, output } = app;
  const store = createStore<Execution | undefined>(() => undefined);
  const draft = createDraftEditor(app, source, life);
  const destination = createDestination(app, source, draft);
  const subscriptions = createSubscriptions(platform);
  let current = new AbortController();
  life.addEventListener('abort', stop);

  function stop(): void {
    current.abort();
    subscriptions.stop();
    const last = store.getState();
    if (last?.status === 'running') store.setState({ status: 'stopped', mayHaveRun: !last.isSafe }, true);
  }

  async function send(): Promise<void> {
    const last = store.getState();
    if (last?.status === 'running' && !last.isSafe)
      return toasts.showToast('A mutation is still under way. Wait for its response, or press Stop.', 'warning');
    current.abort();
    current = new AbortController();
    try {
      const { parameters, operation } = parametersOf(draft.store.getState());
      const target = destination.target();
      if (!destination.needsEndpoint() && app.endpointBox.revert() && operation !== 'query') {
        throw new ProblemError({
          title: 'Nothing was sent: the endpoint box named another server than the open schema’s.',
          advice: `It now shows ${liveLabel(source)} again. Run the operation once more to send it there.`,
        });
      }
      if (operation !== 'subscription')
        return await execute({ ...target, parameters, isSafe: operation === 'query' }, target, current.signal);
      subscriptions.subscribe(destination.channel(), target.fetch, parameters);
      store.setState(undefined, true);
    } catch (error) {
      store.setState({ status: 'failed', problem: problemOf(error) }, true);
    }
  }

  async function execute(call: OperationCall, { fetch, credentials }: Target, signal: AbortSignal): Promise<void> {
    const update = (execution: Execution): void => void (signal.aborted || store.setState(execution, true));
    const onProgress = (bytes: number): void => update({ status: 'running', bytes, isSafe: call.isSafe });
    onProgress(0);
    let measures: Measures | undefined;
    try {
      await scoped(async (scope) => {
        // The worker starts up while the request is out.
        const reader = workers.resultReader(scope);
        const start = performance.now();
        const response = await sendOperation(call, { fetch, credentials, signal, onProgress }, platform.environment());
        measures = {
          status: response.status,
          milliseconds: Math.round(performance.now() - start),
          bytes: response.bytes.length,
        };
        update({ status: 'done', measures, result: await reader.read(response, credentials) });
      }, signal);
    } catch (error) {
      update({ status: 'failed', problem: problemOf(error), measures });
    }
  }

  function copyAsCurl(): void {
    try {
      const { parameters, operation } = parametersOf(draft.store.getState());
      const target = destination.target();
      const { headers } = target.credentials;
      const request =
        operation === 'subscription'
          ? sseRequest(target.endpoint, parameters)
          : operationRequest({ ...target, parameters, isSafe: operation === 'query' });
      const warning = headers.length > 0 ? 'It holds your headers: take care where you paste it.' : undefined;
      output.copy('the curl command', writeCurl(request, headers), warning);
    } catch (error) {
      toasts.showError(error);
    }
  }

  return {
    source,
    store,
    draft,
    destination,
    subscriptions,
    send,
    stop,
    copyAsCurl,
    clearResponse() {
      if (store.getState()?.status !== 'running') store.setState(undefined, true);
    },
  };
}
