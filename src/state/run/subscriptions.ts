import { createStore } from 'zustand/vanilla';
import { problemOf, type Problem } from '../../common/errors/problem';
import type { Fetch } from '../../endpoint/http/exchange';
import type { OperationParameters } from '../../endpoint/http/graphqlRequest';
import { subscribe } from '../../endpoint/subscriptions/subscribe';
import type { SubscriptionTransport } from '../../endpoint/subscriptions/subscription';
import type { Platform } from '../../platform/Platform';
import type { ReadonlyStore } from '../ReadonlyStore';
import type { Channel } from './destination';
import { jsonObjectText } from './operations';

const MAX_EVENTS = 200;

/** A burst of events is painted once. */
const BATCH_MILLISECONDS = 50;

export interface SubscriptionEvent {
  /** Counted from one, dropped events included. */
  readonly number: number;
  readonly at: number;
  readonly json: string;
}

export interface Subscription {
  readonly status: 'connecting' | 'open' | 'completed' | 'stopped' | 'failed';
  /** The id of the draft that it was sent from. */
  readonly draftId?: string;
  readonly protocol?: string;
  /** The latest ones, newest first. */
  readonly events: readonly SubscriptionEvent[];
  readonly problem?: Problem;
}

export interface Subscriptions {
  readonly store: ReadonlyStore<Subscription | undefined>;
  readonly subscribe: (
    channel: Channel,
    fetch: Fetch,
    parameters: OperationParameters,
    onOpen: (transport: SubscriptionTransport) => void,
  ) => void;
  /** Gives the pane back, unless the subscription is still running. */
  readonly clearIfEnded: () => void;
  readonly stop: () => void;
}

export function createSubscriptions(
  { scheduler, environment }: Platform,
  draftId: () => string | undefined,
): Subscriptions {
  const store = createStore<Subscription | undefined>(() => undefined);
  let current = new AbortController();

  const start: Subscriptions['subscribe'] = ({ transports, url, credentials, payload }, fetch, parameters, onOpen) => {
    const initial = transports.includes('websocket') ? jsonObjectText(payload, 'connection payload') : undefined;
    current.abort();
    current = new AbortController();
    const { signal } = current;
    const events: SubscriptionEvent[] = [];
    let batch: Promise<void> | undefined;
    const update = (change: Partial<Subscription>): void => {
      batch = undefined;
      if (!signal.aborted) store.setState({ ...change, events: [...events] });
    };
    store.setState({ status: 'connecting', draftId: draftId(), events: [] }, true);
    void subscribe(
      { url, transports, parameters, payload: initial ?? '{}' },
      { fetch, credentials, signal },
      environment(),
      {
        onOpen(protocol, transport) {
          update({ status: 'open', protocol });
          onOpen(transport);
        },
        onEvent(json) {
          events.unshift({ number: (events[0]?.number ?? 0) + 1, at: scheduler.now(), json });
          events.splice(MAX_EVENTS);
          batch ??= scheduler.sleep(BATCH_MILLISECONDS).then(() => update({}));
        },
      },
    )
      .catch(problemOf)
      .then((problem) => update({ status: problem === undefined ? 'completed' : 'failed', problem }));
  };

  return {
    store,
    subscribe: start,
    clearIfEnded() {
      if (isActive(store.getState())) return;
      current.abort();
      store.setState(undefined, true);
    },
    stop() {
      current.abort();
      if (isActive(store.getState())) store.setState({ status: 'stopped' });
    },
  };
}

export function isActive(subscription: Subscription | undefined): boolean {
  return subscription?.status === 'connecting' || subscription?.status === 'open';
}
