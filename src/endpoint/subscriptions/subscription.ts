import type { Problem } from '../../common/errors/problem';

export const TRANSPORTS = ['websocket', 'sse', 'multipart'] as const;
export type SubscriptionTransport = (typeof TRANSPORTS)[number];

/** What a subscription tells its listener, whatever carries it. It says nothing after it was stopped. */
export interface SubscriptionListener {
  onOpen(protocol: string): void;
  /** One result, as indented JSON. */
  onEvent(json: string): void;
}

/** How one try ended. With no problem and no errors, the server completed the subscription. */
export interface Ending {
  readonly problem?: Problem;
  /** The server's own errors, which ended it. */
  readonly errors?: unknown;
  /** The server did not take the subscription this way, so another transport is worth trying. */
  readonly isNotTaken?: boolean;
}

export function subscriptionUrl(url: string, transport: SubscriptionTransport): string {
  return transport === 'websocket' ? url.replace(/^http/, 'ws') : url.replace(/^ws/, 'http');
}
