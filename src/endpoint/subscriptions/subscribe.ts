import { scoped } from '../../common/async/abort';
import { isObject, tryParseJson } from '../../common/data/json';
import type { Problem } from '../../common/errors/problem';
import { withKeys } from '../../common/sources/urlKeys';
import { plural } from '../../common/text/wording';
import { quoteErrors, serverErrors } from '../../read/files/serverErrors';
import type { Environment } from '../http/diagnoseNetwork';
import { SILENCE_SECONDS, type Transport } from '../http/exchange';
import type { OperationParameters } from '../http/graphqlRequest';
import { streamRequest, subscribeOverHttp } from './subscribeOverHttp';
import { subscribeOverWebSocket } from './subscribeOverWebSocket';
import { subscriptionUrl, type SubscriptionListener, type SubscriptionTransport } from './subscription';

export interface SubscriptionCall {
  readonly url: string;
  /** The ones to try, in order. */
  readonly transports: readonly SubscriptionTransport[];
  readonly parameters: OperationParameters;
  /** JSON text for a WebSocket's `connection_init`. */
  readonly payload: string;
}

/** With other transports to try, a server that ignores the handshake is not waited for long. */
const HANDSHAKE_SECONDS = 5;

/**
 * Runs a subscription until it ends or `transport.signal` aborts. It moves on to the next transport only
 * when the server did not take the subscription. Gives nothing if the server completed it.
 */
export async function subscribe(
  { url, transports, parameters, payload }: SubscriptionCall,
  transport: Transport & { readonly signal: AbortSignal },
  environment: Environment,
  { onOpen, onEvent }: { onOpen(protocol: string, kind: SubscriptionTransport): void; onEvent(json: string): void },
): Promise<Problem | undefined> {
  const refusals: Problem[] = [];
  const events = { count: 0, last: '' };
  for (const kind of transports) {
    const listener: SubscriptionListener = {
      onOpen: (protocol) => onOpen(protocol, kind),
      onEvent: (json) => onEvent(Object.assign(events, { count: events.count + 1, last: json }).last),
    };
    const patienceSeconds = transports.length > 1 ? HANDSHAKE_SECONDS : SILENCE_SECONDS;
    const target = subscriptionUrl(url, kind);
    const { problem, errors, isNotTaken } = await scoped(
      (signal) =>
        kind === 'websocket'
          ? subscribeOverWebSocket(
              { url: withKeys(target, transport.credentials.keys), parameters, payload, signal, patienceSeconds },
              listener,
            )
          : subscribeOverHttp(streamRequest(target, kind, parameters), { ...transport, signal }, environment, listener),
      transport.signal,
    );
    transport.signal.throwIfAborted();
    if (problem !== undefined && isNotTaken) refusals.push(problem);
    else if (errors !== undefined) return endedBy(errors, events.count);
    else return problem ?? endedByLastEvent(events);
  }
  if (refusals.length === 1) return refusals[0];
  return {
    title: 'The server took the subscription over none of WebSocket, server-sent events and multipart.',
    quote: refusals.map(({ title, quote }) => [title, quote].filter(Boolean).join(' ')).join('\n'),
    advice: 'Check that it supports subscriptions, and whether they have a URL of their own.',
  };
}

/** Many servers send their errors as one last event without data, and then complete. */
function endedByLastEvent({ count, last }: { readonly count: number; readonly last: string }): Problem | undefined {
  const result = tryParseJson(last);
  return isObject(result) && result.errors && !('data' in result) ? endedBy(result.errors, count - 1) : undefined;
}

function endedBy(errors: unknown, eventCount: number): Problem {
  const quote = quoteErrors(serverErrors({ errors }));
  return eventCount === 0
    ? {
        title: 'The server refused the subscription.',
        quote,
        advice: 'Check the operation, its variables and your credentials.',
      }
    : {
        title: `The subscription ended with an error, after ${plural(eventCount, 'event')} with data.`,
        quote,
        ownerAdvice: 'Check the server’s logs.',
        advice: 'Run it again.',
      };
}
