import type { ReactNode } from 'react';
import { useStore } from 'zustand/react';
import { formatBytes, formatNumber } from '../../../common/wording';
import type { Execution } from '../../../state/run/run';
import { useApp } from '../../hooks/useApp';
import { MOD_KEY } from '../../ui/keys';
import { Empty } from '../../ui/states/Empty';
import { ProblemText } from '../../ui/states/ProblemText';
import { useRun } from '../useRun';
import { ResultParts } from './ResultParts';
import { SubscriptionEvents } from './SubscriptionEvents';

export type OnLocation = (line: number, column: number) => void;

export function Response({ onLocation }: { readonly onLocation: OnLocation }): ReactNode {
  const needsCurl = useApp().plans.get(useRun().source)?.needsCurl;
  const last = useStore(useRun().store);
  const subscribed = useStore(useRun().subscriptions.store);
  return (
    <section className="response" aria-label="Response">
      {last === undefined && subscribed === undefined && (
        <Empty title="Nothing has been sent">
          <p>
            Run the operation with <kbd>{MOD_KEY} Enter</kbd>, and its response shows here.
          </p>
          {needsCurl && (
            <p>
              This schema came by curl, because the page could not read its server. “Copy as curl” runs operations the
              same way.
            </p>
          )}
        </Empty>
      )}
      {last && (
        <div className="response-part">
          <Outcome last={last} />
          {last.status === 'done' && <ResultParts result={last.result} onLocation={onLocation} />}
          {last.status === 'failed' && <ProblemText problem={last.problem} />}
          {last.status === 'stopped' && last.mayHaveRun && (
            <p className="response-remark">The server may have run the mutation even so.</p>
          )}
        </div>
      )}
      {subscribed && <SubscriptionEvents subscription={subscribed} />}
    </section>
  );
}

function Outcome({ last }: { readonly last: Execution }): ReactNode {
  const [label, tone] = verdictOf(last);
  const measures = 'measures' in last ? last.measures : undefined;
  return (
    <output className="response-outcome row">
      <span className="badge" data-tone={tone}>
        {label}
      </span>{' '}
      <span className="count">
        {measures &&
          `HTTP ${measures.status} · ${formatNumber(measures.milliseconds)} ms · ${formatBytes(measures.bytes)}`}
        {last.status === 'running' && last.bytes > 0 && formatBytes(last.bytes)}
      </span>
    </output>
  );
}

function verdictOf(last: Execution): [label: string, tone?: string] {
  if (last.status === 'running') return ['Running…'];
  if (last.status === 'stopped') return ['Stopped'];
  if (last.status === 'failed') return [last.measures ? 'Not a GraphQL response' : 'No response', 'danger'];
  const { data, errors } = last.result;
  if (data === undefined) return ['Request error: nothing was executed', 'danger'];
  if (errors.length === 0) return ['Success', 'success'];
  return data === 'null' ? ['Execution error: no data', 'danger'] : ['Partial response', 'warning'];
}
