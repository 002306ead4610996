import { CloseCode } from 'graphql-ws/client';
import { isObject, type JsonObject } from '../../common/data/json';
import { messageOf, type Problem } from '../../common/errors/problem';
import { writeParameters, type OperationParameters } from '../http/graphqlRequest';
import { parseKeepingDigits, writeJson } from '../../common/data/losslessJson';
import type { Ending, SubscriptionListener } from './subscription';

export interface SocketCall {
  readonly url: string;
  readonly parameters: OperationParameters;
  /** JSON text for `connection_init`. A WebSocket takes no headers, so credentials go here. */
  readonly payload: string;
  readonly signal: AbortSignal;
  /** How long to wait for the server's acknowledgement. */
  readonly patienceSeconds: number;
}

const CURRENT = 'graphql-transport-ws';
/** Despite its name, this is the subprotocol that the graphql-ws library replaced. */
const LEGACY = 'graphql-ws';
const NORMAL_CLOSURE = 1000;
const WRONG_PROTOCOL: readonly number[] = [1002, 1006, CloseCode.SubprotocolNotAcceptable];

const CLOSE_MEANINGS: Readonly<Record<number, string>> = {
  1000: 'the server closed it normally',
  1001: 'the server is going away',
  1002: 'the server met a protocol error',
  1006: 'the network failed, or nothing at this address accepts WebSocket connections',
  1008: 'it broke a policy of the server',
  1011: 'the server failed',
  [CloseCode.BadRequest]: 'the server could not read a message (bad request)',
  [CloseCode.Unauthorized]: 'unauthorized',
  [CloseCode.Forbidden]: 'forbidden, the server rejected the connection payload',
  [CloseCode.SubprotocolNotAcceptable]: 'the server accepts neither subprotocol',
  [CloseCode.ConnectionInitialisationTimeout]: 'the server waited too long for the connection payload',
  [CloseCode.SubscriberAlreadyExists]: 'the subscription already exists',
  [CloseCode.TooManyInitialisationRequests]: 'too many initialisation requests',
  [CloseCode.InternalServerError]: 'the server failed',
};

/**
 * Speaks both subprotocols, which differ only in the names of their messages. The graphql-ws client
 * is not used, because it knows just one of them and rounds large numbers.
 */
export function subscribeOverWebSocket(call: SocketCall, listener: SubscriptionListener): Promise<Ending> {
  return new Promise((resolve) => connect(call, listener, resolve, [CURRENT, LEGACY]));
}

function connect(
  call: SocketCall,
  listener: SubscriptionListener,
  onEnd: (ending: Ending) => void,
  protocols: string[],
): void {
  let socket: WebSocket;
  try {
    socket = new WebSocket(call.url, protocols);
  } catch (error) {
    const advice = 'Use a ws:// or wss:// address. An https page may open only wss://.';
    return onEnd({
      problem: { title: 'The browser would not open this WebSocket.', quote: messageOf(error), advice },
      isNotTaken: true,
    });
  }
  const ended = new AbortController();
  const close = (): void => {
    ended.abort();
    clearTimeout(silence);
    socket.close(NORMAL_CLOSURE);
  };
  const end = (ending: Ending): void => {
    close();
    onEnd(ending);
  };
  const silence = setTimeout(() => end({ problem: UNACKNOWLEDGED, isNotTaken: true }), call.patienceSeconds * 1000);
  let isAcknowledged = false;

  const onMessage = ({ type, payload }: JsonObject): void => {
    if (type === 'connection_ack' && !isAcknowledged) {
      isAcknowledged = true;
      clearTimeout(silence);
      const start = socket.protocol === LEGACY ? 'start' : 'subscribe';
      socket.send(`{"id":"1","type":"${start}","payload":${writeParameters(call.parameters)}}`);
      listener.onOpen(socket.protocol === LEGACY ? `${LEGACY} (legacy)` : CURRENT);
    } else if (type === 'next' || type === 'data') listener.onEvent(writeJson(payload) ?? 'null');
    else if (type === 'ping') socket.send('{"type":"pong"}');
    else if (type === 'complete') end({});
    else if (type === 'error' || type === 'connection_error') end({ errors: payload ?? [] });
  };
  const onClose = ({ code, reason }: CloseEvent): void => {
    // Some legacy servers agree to the first subprotocol on offer, and then hang up.
    const isNotTaken = !isAcknowledged && WRONG_PROTOCOL.includes(code);
    if (!isNotTaken || protocols.length === 1) return end({ problem: closed(code, reason), isNotTaken });
    close();
    connect(call, listener, onEnd, [LEGACY]);
  };

  const { signal } = ended;
  call.signal.addEventListener('abort', () => end({}), { signal });
  socket.addEventListener('open', () => socket.send(`{"type":"connection_init","payload":${call.payload}}`), {
    signal,
  });
  socket.addEventListener('message', ({ data }) => onMessage(readMessage(data)), { signal });
  socket.addEventListener('close', onClose, { signal });
}

const UNACKNOWLEDGED: Problem = {
  title: 'The server did not acknowledge the connection in time.',
  advice: 'Check the subscription URL and the connection payload, or try server-sent events.',
};

function readMessage(data: unknown): JsonObject {
  try {
    const message = parseKeepingDigits(String(data));
    return isObject(message) ? message : {};
  } catch {
    return { type: 'error', payload: `It sent a message that is not JSON: ${String(data)}` };
  }
}

function closed(code: number, reason: string): Problem {
  return {
    title: `The connection closed with code ${code}: ${CLOSE_MEANINGS[code] ?? 'a code of the server’s own'}.`,
    quote: reason || undefined,
    advice:
      code === CloseCode.Unauthorized || code === CloseCode.Forbidden
        ? 'Check the credentials in the connection payload.'
        : 'Run it again. If that fails, check the subscription URL, or try server-sent events.',
  };
}
