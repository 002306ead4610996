import { byteLength } from '../../common/text/byteLength';
import type { StoreApi } from 'zustand/vanilla';
import type { Language } from '../../common/config/languages';
import { codeFor, type Code } from './copyCode';
import { scoped } from '../../common/async/abort';
import { ProblemError, problemOf, type Problem } from '../../common/errors/problem';
import type { SourceId } from '../../common/sources/source';
import { liveLabel } from '../../common/sources/sourceLabel';
import { headOf } from '../../endpoint/http/exchange';
import { readParts } from '../../endpoint/http/readParts';
import { sendOperation, type OperationCall } from '../../endpoint/operations/operation';
import type { Result } from '../../endpoint/operations/readResult';
import { MAY_HAVE_RUN } from '../../endpoint/operations/verdict';
import type { Operation } from '../../schema/model';
import type { App } from '../createApp';
import type { ReadonlyStore } from '../ReadonlyStore';
import { createAttachments, type Attachments } from './attachments';
import { createDestination, type Destination, type Target } from './destination';
import { createDraftEditor, type DraftEditor } from './draftEditor';
import type { DraftText } from './drafts';
import { parametersOf, type OperationText } from './operations';
import { createSubscriptions, type Subscriptions } from './subscriptions';

export { MAY_HAVE_RUN };
export type { Result };

export interface Measures {
  readonly status: number;
  readonly milliseconds: number;
  readonly bytes: number;
}

/** The last query or mutation. A subscription has its own state, and runs beside it. */
export interface Execution {
  readonly status: 'running' | 'stopped' | 'failed' | 'done';
  readonly isSafe: boolean;
  /** The draft as it was sent. */
  readonly sent: OperationText & { readonly id?: string };
  /** While a reply comes in parts, the result so far. */
  readonly result?: Result;
  /** Why no response could be read. */
  readonly problem?: Problem;
  readonly measures?: Measures;
  readonly receivedBytes?: number;
  /** When each part came, in milliseconds. */
  readonly partTimes?: readonly number[];
}

/** The Run view's state for one source. */
export interface Run {
  readonly source: SourceId;
  readonly store: ReadonlyStore<Execution | undefined>;
  readonly draft: DraftEditor;
  readonly destination: Destination;
  readonly attachments: Attachments;
  readonly subscriptions: Subscriptions;
  /** Sends the draft's operation, with `change` if one is given. Only the user's own click or key calls this, and each counts once. */
  readonly send: (change?: DraftText) => Promise<void>;
  readonly stop: () => void;
  /** The code for an operation: by default, the draft's. */
  readonly code: (language: Language, text?: OperationText) => Code;
}

/** Everything stops when `closed` aborts. `store` outlives that, so that someone who comes back learns what was sent. */
export function createRun(
  app: App,
  source: SourceId,
  store: StoreApi<Execution | undefined>,
  closed: AbortSignal,
): Run {
  const { platform, startJob, toasts } = app;
  const draft = createDraftEditor(app, source, closed);
  const destination = createDestination(app, source, draft);
  const attachments = createAttachments(app, draft);
  const subscriptions = createSubscriptions(platform, () => draft.store.getState().id);
  let current = new AbortController();
  closed.addEventListener('abort', stop);

  function stop(): void {
    current.abort();
    subscriptions.stop();
    const last = store.getState();
    if (last?.status === 'running') store.setState({ status: 'stopped' });
  }

  function prepare(): { call: OperationCall; target: Target; operation?: Operation } {
    const { parameters, operation, wantsParts } = parametersOf(draft.store.getState());
    const target = destination.target();
    return {
      call: { ...target, parameters, wantsParts, isSafe: operation === 'query', files: attachments.files() },
      target,
      operation,
    };
  }

  async function send(change?: DraftText): Promise<void> {
    if (platform.isRepeating?.()) return;
    const last = store.getState();
    if (last?.status === 'running' && !last.isSafe)
      return toasts.showToast('A mutation is still under way. Wait for its response, or press Stop.', 'warning');
    current.abort();
    current = new AbortController();
    if (change !== undefined) draft.edit(change);
    // A file's server is never loaded, so running is the act that says where its headers go.
    destination.applyHeaders();
    try {
      const { call, target, operation } = prepare();
      if (!destination.needsEndpoint() && app.endpointForm.revert(source) && operation !== 'query') {
        throw new ProblemError({
          title: 'Nothing was sent: the endpoint box named another server than the open schema’s.',
          advice: `It now shows ${liveLabel(source)} again. Run the operation once more to send it there.`,
        });
      }
      if (!destination.needsEndpoint() && app.endpointForm.isWaiting(destination.endpoint())) {
        const advice = 'Under Headers, press the button that uses them, or change them back.';
        if (operation !== 'query')
          throw new ProblemError({ title: 'Nothing was sent: the headers that you typed are not in use yet.', advice });
        toasts.showToast(`This went without the headers that you typed. ${advice}`, 'warning');
      }
      if (operation !== 'subscription') return await execute(call, target, current.signal);
      subscriptions.subscribe(destination.channel(), target.fetch, call.parameters, (foundTransport) =>
        draft.edit({ foundTransport }),
      );
      store.setState(undefined, true);
    } catch (error) {
      store.setState({ status: 'failed', isSafe: true, sent: draft.store.getState(), problem: problemOf(error) }, true);
    }
  }

  async function execute(call: OperationCall, { fetch, credentials }: Target, signal: AbortSignal): Promise<void> {
    const { isSafe } = call;
    const update = (change: Partial<Execution>): void => void (signal.aborted || store.setState(change));
    subscriptions.clearIfEnded();
    const sent = draft.store.getState();
    store.setState({ status: 'running', isSafe, sent }, true);
    if (!isSafe) draft.edit({ mutation: 'sent' });
    const start = performance.now();
    const elapsed = (): number => Math.round(performance.now() - start);
    const partTimes: number[] = [];
    let partBytes: number | undefined;
    try {
      await scoped(async (scope) => {
        // The worker starts up while the request is out.
        const reader = startJob('resultReader', scope);
        const readInParts = async (response: Response): Promise<void> => {
          partBytes = 0;
          await readParts(response, async (parts) => {
            for (const part of parts) partBytes = (partBytes ?? 0) + byteLength(part);
            partTimes.push(...parts.map(elapsed));
            update({
              partTimes: [...partTimes],
              result: await reader.readParts(parts, headOf(response), isSafe, false),
            });
            // A broken connection leaves the last part missing, and the verdict says so.
          }).catch((error: unknown) => (error instanceof TypeError ? undefined : Promise.reject(error)));
        };
        const transport = {
          fetch,
          credentials,
          signal,
          readParts: readInParts,
          onProgress: (receivedBytes: number) => update({ receivedBytes }),
        };
        const options = app.knownOptions.get(call.endpoint);
        const response = await sendOperation(call, transport, {
          ...platform.environment(),
          hasAnswered: options && !options.needsCurl,
        });
        const measures = {
          status: response.status,
          milliseconds: elapsed(),
          bytes: partBytes ?? response.bytes.length,
        };
        const result = await (partBytes === undefined
          ? reader.read(response, credentials, isSafe)
          : reader.readParts([], response, isSafe, true));
        update({ status: 'done', measures, result });
      }, signal);
    } catch (error) {
      update({ status: 'failed', problem: problemOf(error) });
    }
    // The response of a replaced draft is not shown, and a mutation's outcome must not go unseen.
    const verdict = store.getState()?.result?.verdict;
    if (!isSafe && verdict?.mayHaveRun === false && draft.store.getState().id === sent.id)
      draft.edit({ mutation: 'answered' });
    if (!isSafe && !signal.aborted && draft.store.getState().id !== sent.id)
      toasts.showToast(
        verdict?.mayHaveRun === false ? `The earlier mutation has ended: ${verdict.label}` : MAY_HAVE_RUN,
        'warning',
      );
  }

  return {
    source,
    store,
    draft,
    destination,
    attachments,
    subscriptions,
    send,
    stop,
    code(language, text) {
      const placeholders = app.site.pages?.headers ?? [];
      if (text !== undefined) return codeFor(language, text, destination, placeholders);
      destination.applyHeaders();
      return codeFor(language, draft.store.getState(), destination, placeholders, attachments.files());
    },
  };
}
