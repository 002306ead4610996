import type { Problem } from '../../common/problem';

/** What a subscription tells its listener, whatever carries it. It says nothing after it was stopped. */
export interface SubscriptionListener {
  onOpen(protocol: string): void;
  /** One result, as indented JSON. */
  onEvent(json: string): void;
  /** The last call. Without a problem, the server completed the subscription. */
  onEnd(problem?: Problem): void;
}

export type SubscriptionTransport = 'websocket' | 'sse';

export function subscriptionUrl(endpoint: string, transport: SubscriptionTransport): string {
  return transport === 'websocket' ? endpoint.replace(/^http/, 'ws') : endpoint;
}
