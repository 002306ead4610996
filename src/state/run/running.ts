import { createStore } from 'zustand/vanilla';
import { writeCurl } from '../../endpoint/http/curlCommand';
import { operationRequest, sendOperation, type OperationCall } from '../../endpoint/operations/operation';
import type { Result } from '../../endpoint/operations/readResult';
import { sseRequest } from '../../endpoint/operations/subscribeOverSse';
import { problemOf, type Problem } from '../../common/problem';
import type { SourceId } from '../../common/source';
import { inOwnThread } from '../../worker/WorkerThread';
import { environment } from '../access';
import { copy } from '../handOver';
import { session } from '../session';
import { say, sayProblem } from '../toast';
import { draft } from './drafts';
import { parametersOf } from './operations';
import { stopSubscription, subscribe, subscription } from './subscribing';
import { targetOf, type Target } from './target';

export type { Result };

export interface Measures {
  readonly status: number;
  readonly milliseconds: number;
  readonly bytes: number;
}

/** The last query or mutation. A subscription has its own state, and runs beside it. */
export type Run =
  | { readonly status: 'running'; readonly bytes: number; readonly isSafe: boolean }
  | { readonly status: 'stopped'; readonly mayHaveRun: boolean }
  | { readonly status: 'failed'; readonly problem: Problem; readonly measures?: Measures }
  | { readonly status: 'done'; readonly result: Result; readonly measures: Measures };

export const run = createStore<Run | undefined>(() => undefined);

let current = new AbortController();

session.subscribe(({ open }, before) => {
  if (open?.source === before.open?.source) return;
  stopRunning();
  run.setState(undefined, true);
  subscription.setState(undefined, true);
});

/** Only the user's own click or key leads here. */
export function runDraft(source: SourceId): void {
  const last = run.getState();
  if (last?.status === 'running' && !last.isSafe)
    return say('A mutation is still under way. Wait for its answer, or press Stop.', 'warning');
  try {
    const { parameters, operation } = parametersOf(draft.getState());
    const target = targetOf(source, draft.getState());
    if (operation === 'subscription') {
      subscribe(target, draft.getState(), parameters);
      run.setState(undefined, true);
    } else {
      void send({ ...target, parameters, isSafe: operation === 'query' }, target);
    }
  } catch (error) {
    current.abort();
    run.setState({ status: 'failed', problem: problemOf(error) }, true);
  }
}

/** Beside a new operation, an old answer would pass for its own. */
export function clearAnswer(): void {
  if (run.getState()?.status !== 'running') run.setState(undefined, true);
}

export function stopRunning(): void {
  current.abort();
  stopSubscription();
}

export function copyAsCurl(source: SourceId): void {
  try {
    const { parameters, operation } = parametersOf(draft.getState());
    const target = targetOf(source, draft.getState());
    const { headers } = target.credentials;
    const request =
      operation === 'subscription'
        ? sseRequest(target.endpoint, parameters)
        : operationRequest({ ...target, parameters, isSafe: operation === 'query' });
    void copy(
      'the curl command',
      writeCurl(request, headers),
      headers.length > 0 ? 'It holds your headers: mind where you paste it.' : undefined,
    );
  } catch (error) {
    sayProblem(error);
  }
}

async function send(call: OperationCall, { fetch, credentials }: Target): Promise<void> {
  current.abort();
  current = new AbortController();
  const { signal } = current;
  const update = (state: Run): void => {
    if (!signal.aborted) run.setState(state, true);
  };
  signal.addEventListener('abort', () => {
    if (run.getState()?.status === 'running') run.setState({ status: 'stopped', mayHaveRun: !call.isSafe }, true);
  });
  const onProgress = (bytes: number): void => update({ status: 'running', bytes, isSafe: call.isSafe });
  onProgress(0);

  let measures: Measures | undefined;
  try {
    // The worker starts up while the request is out.
    await inOwnThread(async (thread) => {
      const start = performance.now();
      const response = await sendOperation(call, { fetch, credentials, signal, onProgress }, environment());
      measures = {
        status: response.status,
        milliseconds: Math.round(performance.now() - start),
        bytes: response.bytes.length,
      };
      update({ status: 'done', measures, result: await thread.call('results', 'readResult', response, credentials) });
    }, signal);
  } catch (error) {
    update({ status: 'failed', problem: problemOf(error), measures });
  }
}
