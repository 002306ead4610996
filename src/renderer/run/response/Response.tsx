import { AllowAccess } from '../../shell/loading/AllowAccess';
import { ExampleResponse } from '../../ui/text/ExampleResponse';
import { type ReactNode, useDeferredValue, useEffect, useMemo, useRef } from 'react';
import { nextPage } from '../../../analysis/operations/nextPage';
import { isActive } from '../../../state/run/subscriptions';
import { useShell } from '../../hooks/useShell';
import { useStore } from 'zustand/react';
import type { Problem } from '../../../common/errors/problem';
import { formatBytes, formatNumber, listInWords, listSome, plural } from '../../../common/text/wording';
import { MAY_HAVE_RUN, type Execution } from '../../../state/run/run';
import { useSchemaState, useTypeIndex } from '../../hooks/useApp';
import { MOD_KEY } from '../../ui/controls/keys';
import { ProblemText } from '../../ui/states/ProblemText';
import { useRun } from '../useRun';
import { ResultParts } from './ResultParts';
import { SubscriptionEvents } from './SubscriptionEvents';

export type OnLocation = (line: number, column: number) => void;

export function Response({ onLocation }: { readonly onLocation: OnLocation }): ReactNode {
  const { store, draft, subscriptions } = useRun();
  const { id, query, variables, operationName } = useStore(draft.store);
  // Beside another operation, a response would pass for that one's. A running mutation stays until it ends.
  const last = useStore(store, (state) =>
    state?.sent.id === id || (state?.status === 'running' && !state.isSafe) ? state : undefined,
  );
  const subscribed = useStore(subscriptions.store, (state) =>
    isActive(state) || state?.draftId === id ? state : undefined,
  );
  // On a phone the panes are stacked, and the response starts below the screen.
  const pane = useRef<HTMLElement>(null);
  const isUnderWay = last?.status === 'running' || isActive(subscribed);
  const failure = last?.problem;
  useEffect(() => {
    if (isUnderWay || failure) pane.current?.scrollIntoView({ block: 'nearest' });
  }, [isUnderWay, failure]);
  if (last === undefined && subscribed === undefined) return <BeforeSending />;
  const isAsSent =
    last?.sent.query.trim() === query.trim() &&
    last.sent.variables.trim() === variables.trim() &&
    last.sent.operationName === operationName;
  return (
    <section ref={pane} className="response" aria-label="Response">
      {last && (
        <div className="response-part">
          <Outcome last={last}>{isAsSent && last.status === 'done' && <NextPage last={last} />}</Outcome>
          {!isAsSent && last.problem === undefined && (
            <p className="response-remark count">This is for the operation as it was sent, which has changed since.</p>
          )}
          {(last.problem ?? last.result?.problem) && (
            <ProblemText problem={(last.problem ?? last.result?.problem) as Problem}>
              {last.problem?.needsAccessTo && (
                <p>
                  <AllowAccess problem={last.problem} />
                </p>
              )}
            </ProblemText>
          )}
          {(last.status === 'stopped' ? !last.isSafe : last.status === 'done' && last.result?.verdict.mayHaveRun) && (
            <p className="response-remark" data-tone="warning">
              {MAY_HAVE_RUN}
            </p>
          )}
          <Parts last={last} />
          {last.result && <ResultParts result={last.result} onLocation={onLocation} />}
        </div>
      )}
      {subscribed && <SubscriptionEvents subscription={subscribed} />}
    </section>
  );
}

function BeforeSending(): ReactNode {
  const needsCurl = useSchemaState(({ options }) => options?.needsCurl);
  const { query, operationName, mutation } = useStore(useRun().draft.store);
  return (
    <div className="response">
      <section className="response-outcome faint" aria-label="Response">
        {mutation === 'sent' && (
          <span data-tone="warning">
            A mutation was sent from this draft, and no response is known here. {MAY_HAVE_RUN}{' '}
          </span>
        )}
        {mutation === 'answered' && 'The last mutation from this draft was answered. The response is not kept. '}
        {mutation === undefined && 'No response yet. '}
        Run the operation with <kbd>{MOD_KEY} Enter</kbd>.
        {needsCurl &&
          ' This schema came by curl, because the page could not read its server. “Copy code” runs operations the same way.'}
      </section>
      <ExampleResponse query={useDeferredValue(query)} operationName={operationName} />
    </div>
  );
}

const UNFINISHED = { running: 'Running…', stopped: 'Stopped', failed: 'No response', done: '' };

function Outcome({ last, children }: { readonly last: Execution; readonly children: ReactNode }): ReactNode {
  const { status, result, measures, receivedBytes } = last;
  const verdict = status === 'done' ? result?.verdict : undefined;
  return (
    <div className="response-outcome row">
      <output className="row spacer">
        <span className="badge" data-tone={status === 'failed' ? 'danger' : verdict?.tone}>
          {verdict?.label ?? UNFINISHED[status]}
        </span>{' '}
        <span className="count">
          {measures &&
            `HTTP ${measures.status} · ${formatNumber(measures.milliseconds)} ms · ${formatBytes(measures.bytes)}`}
          {status === 'running' && receivedBytes !== undefined && formatBytes(receivedBytes)}
        </span>
      </output>
      {children}
    </div>
  );
}

function NextPage({ last: { sent, result } }: { readonly last: Execution }): ReactNode {
  const { send } = useRun();
  const typeIndex = useTypeIndex();
  const { focusMain } = useShell();
  const next = useMemo(
    () =>
      nextPage(sent, result?.data ?? '', { roots: typeIndex.head.roots, lookup: (name) => typeIndex.definition(name) }),
    [sent, result, typeIndex],
  );
  if (next === undefined) return null;
  const turn = (): void => {
    focusMain();
    void send({ query: next.query, variables: next.variables });
  };
  return (
    <button className="button small" onClick={turn}>
      Next page
    </button>
  );
}

/** When each part came, and what is still to come. */
function Parts({ last: { status, result, partTimes } }: { readonly last: Execution }): ReactNode {
  if (partTimes === undefined) return null;
  const pending = result?.pending ?? [];
  const times = partTimes.map(formatNumber);
  return (
    <p className="response-remark count">
      {plural(times.length, 'part')}, at{' '}
      {listInWords(times.length > 12 ? [...times.slice(0, 10), '…', ...times.slice(-1)] : times)} ms.{' '}
      {pending.length > 0
        ? `${status === 'running' ? 'Pending' : 'Never came'}: ${listSome(pending)}.`
        : status === 'running' && 'More is pending.'}
    </p>
  );
}
