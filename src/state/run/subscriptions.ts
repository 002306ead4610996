import { createStore } from 'zustand/vanilla';
import type { Problem } from '../../common/problem';
import type { Fetch } from '../../endpoint/http/exchange';
import type { OperationParameters } from '../../endpoint/http/graphqlRequest';
import { sseRequest, subscribeOverSse } from '../../endpoint/operations/subscribeOverSse';
import { subscribeOverWebSocket } from '../../endpoint/operations/subscribeOverWebSocket';
import type { SubscriptionListener } from '../../endpoint/operations/subscription';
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
  readonly protocol?: string;
  /** The latest ones, newest first. */
  readonly events: readonly SubscriptionEvent[];
  readonly problem?: Problem;
}

export interface Subscriptions {
  readonly store: ReadonlyStore<Subscription | undefined>;
  readonly subscribe: (channel: Channel, fetch: Fetch, parameters: OperationParameters) => void;
  readonly stop: () => void;
}

export function createSubscriptions({ scheduler, environment }: Platform): Subscriptions {
  const store = createStore<Subscription | undefined>(() => undefined);
  let current = new AbortController();

  function createListener(signal: AbortSignal): SubscriptionListener {
    const events: SubscriptionEvent[] = [];
    let batch: Promise<void> | undefined;
    const update = (change: Partial<Subscription>): void => {
      batch = undefined;
      if (!signal.aborted) store.setState({ ...change, events: [...events] });
    };
    return {
      onOpen: (protocol) => update({ status: 'open', protocol }),
      onEvent: (json) => {
        events.unshift({ number: (events[0]?.number ?? 0) + 1, at: scheduler.now(), json });
        events.splice(MAX_EVENTS);
        batch ??= scheduler.sleep(BATCH_MILLISECONDS).then(() => update({}));
      },
      onEnd: (problem) => update({ status: problem === undefined ? 'completed' : 'failed', problem }),
    };
  }

  return {
    store,
    subscribe({ transport, url, credentials, payload }, fetch, parameters) {
      const initial = transport === 'websocket' ? jsonObjectText(payload, 'connection payload') : undefined;
      current.abort();
      current = new AbortController();
      const { signal } = current;
      store.setState({ status: 'connecting', events: [] }, true);
      const listener = createListener(signal);
      if (transport === 'websocket')
        subscribeOverWebSocket({ url, parameters, payload: initial ?? '{}', signal }, listener);
      else void subscribeOverSse(sseRequest(url, parameters), { fetch, credentials, signal }, environment(), listener);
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
