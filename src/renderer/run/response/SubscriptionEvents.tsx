import type { ReactNode } from 'react';
import { formatNumber, plural, shorten } from '../../../common/text/wording';
import type { Subscription } from '../../../state/run/subscriptions';
import { useApp } from '../../hooks/useApp';
import { IconButton } from '../../ui/controls/Icon';
import { ProblemText } from '../../ui/states/ProblemText';

const STATES: Readonly<Record<Subscription['status'], readonly [label: string, tone?: string]>> = {
  connecting: ['Connecting…'],
  open: ['Listening', 'success'],
  completed: ['Completed by the server'],
  stopped: ['Stopped'],
  failed: ['Closed', 'danger'],
};

/** Of a longer event, the list shows the start. Its button copies the whole. */
const SHOWN_LENGTH = 5000;

export function SubscriptionEvents({
  subscription: { status, protocol, events, problem },
}: {
  readonly subscription: Subscription;
}): ReactNode {
  const { output } = useApp();
  const [label, tone] = STATES[status];
  const total = events[0]?.number ?? 0;
  const dropped = total - events.length;
  return (
    <div className="response-part">
      <div className="response-outcome row">
        <output className="badge" data-tone={tone}>
          {label}
        </output>{' '}
        <span className="count">
          {[protocol, plural(total, 'event'), dropped > 0 && `the oldest ${formatNumber(dropped)} were dropped`]
            .filter(Boolean)
            .join(' · ')}
        </span>
      </div>
      {problem && <ProblemText problem={problem} />}
      <ol className="events scroller" tabIndex={0} aria-label="Events, newest first">
        {events.map(({ number, at, json }) => (
          <li key={number}>
            <div className="row">
              <span className="count spacer">
                #{number} · {new Date(at).toLocaleTimeString()}
              </span>
              <IconButton icon="copy" label={`Copy event ${number}`} onClick={() => output.copy('the event', json)} />
            </div>
            <pre>{shorten(json, SHOWN_LENGTH)}</pre>
          </li>
        ))}
      </ol>
    </div>
  );
}
