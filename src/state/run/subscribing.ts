import { createStore } from 'zustand/vanilla';
import { ProblemError, type Problem } from '../../common/problem';
import { DEMO_URL } from '../../demo/demoFetch';
import type { OperationParameters } from '../../endpoint/http/graphqlRequest';
import type { Credentials } from '../../endpoint/http/headers';
import { sseRequest, subscribeOverSse } from '../../endpoint/operations/subscribeOverSse';
import { subscribeOverWebSocket } from '../../endpoint/operations/subscribeOverWebSocket';
import {
  subscriptionUrl,
  type SubscriptionListener,
  type SubscriptionTransport,
} from '../../endpoint/operations/subscription';
import { environment } from '../access';
import type { Draft } from './drafts';
import { jsonObjectText } from './operations';
import type { Target } from './target';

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

export interface Channel {
  readonly transport: SubscriptionTransport;
  readonly url: string;
  readonly origin: string;
  readonly credentials: Credentials;
  readonly payload: string;
}

export const subscription = createStore<Subscription | undefined>(() => undefined);

/** Edited connection payloads, by origin. They hold credentials, so they stay in memory. */
export const payloads = createStore<Readonly<Record<string, string>>>(() => ({}));

let current = new AbortController();

/** Where a subscription would go. The endpoint's headers go along only to its own origin. */
export function channelOf({ endpoint, credentials: own }: Target, draft: Draft): Channel {
  const transport = endpoint === DEMO_URL ? 'sse' : (draft.transport ?? 'websocket');
  const url = draft.subscriptionUrl?.trim() || subscriptionUrl(endpoint, transport);
  const asHttp = url.replace(/^ws/, 'http');
  const origin = /^https?:\/\//.test(asHttp) && URL.canParse(asHttp) ? new URL(asHttp).origin : '';
  const credentials = origin === new URL(endpoint).origin ? own : { headers: [], sendsCookies: false };
  // Apollo reads credentials from the top of the payload, and Hasura from `headers`.
  const headers = Object.fromEntries(credentials.headers);
  const derived = JSON.stringify(credentials.headers.length === 0 ? {} : { ...headers, headers }, null, 2);
  return {
    transport,
    url: subscriptionUrl(asHttp, transport),
    origin,
    credentials,
    payload: payloads.getState()[origin] ?? derived,
  };
}

export function subscribe(target: Target, draft: Draft, parameters: OperationParameters): void {
  const { transport, url, origin, credentials, payload } = channelOf(target, draft);
  if (origin === '') {
    throw new ProblemError({
      title: 'The subscription URL is not a URL.',
      advice: 'Start it with ws://, wss://, http:// or https://, or clear it to use the endpoint’s.',
    });
  }
  const initial = transport === 'websocket' ? jsonObjectText(payload, 'connection payload') : undefined;
  current.abort();
  current = new AbortController();
  const { signal } = current;
  subscription.setState({ status: 'connecting', events: [] }, true);
  const listener = createListener(signal);
  if (transport === 'sse') {
    void subscribeOverSse(
      sseRequest(url, parameters),
      { fetch: target.fetch, credentials, signal },
      environment(),
      listener,
    );
  } else {
    subscribeOverWebSocket({ url, parameters, payload: initial ?? '{}', signal }, listener);
  }
}

export function stopSubscription(): void {
  current.abort();
  if (isLive(subscription.getState())) subscription.setState({ status: 'stopped' });
}

export function isLive(state: Subscription | undefined): boolean {
  return state?.status === 'connecting' || state?.status === 'open';
}

function createListener(signal: AbortSignal): SubscriptionListener {
  const events: SubscriptionEvent[] = [];
  let timer: ReturnType<typeof setTimeout> | undefined;
  const update = (change: Partial<Subscription>): void => {
    timer = undefined;
    if (!signal.aborted) subscription.setState({ ...change, events: [...events] });
  };
  return {
    onOpen: (protocol) => update({ status: 'open', protocol }),
    onEvent: (json) => {
      events.unshift({ number: (events[0]?.number ?? 0) + 1, at: Date.now(), json });
      events.splice(MAX_EVENTS);
      timer ??= setTimeout(() => update({}), BATCH_MILLISECONDS);
    },
    onEnd: (problem) => update({ status: problem === undefined ? 'completed' : 'failed', problem }),
  };
}
