import { mentions } from '../http/refusalText';
import { createParser } from 'eventsource-parser';
import { isObject, tryParseJson } from '../../common/data/json';
import { openFile } from '../../read/files/openFile';
import { diagnoseNetwork, type Environment } from '../http/diagnoseNetwork';
import { diagnoseRefusal } from '../http/diagnoseRefusal';
import type { HttpRequest } from '../http/describeRequest';
import { headOf, isMultipart, readBody, send, type Transport } from '../http/exchange';
import { writeParameters, type OperationParameters } from '../http/graphqlRequest';
import { readParts } from '../http/readParts';
import { refusalOf } from '../http/reply';
import { parseKeepingDigits, writeJson } from '../../common/data/losslessJson';
import type { Ending, SubscriptionListener, SubscriptionTransport } from './subscription';

type HttpTransport = Exclude<SubscriptionTransport, 'websocket'>;

/** graphql-sse's server opens a stream for exactly this Accept, and so does Apollo Router for its own. */
const ACCEPT: Readonly<Record<HttpTransport, string>> = {
  sse: 'text/event-stream',
  multipart: 'multipart/mixed;subscriptionSpec="1.0", application/json',
};

/** Credentials, rate limits and outages fail every transport alike. */
const NOT_THE_TRANSPORT = new Set([401, 403, 429, 502, 503, 504]);

const CUT_OFF: Ending = {
  problem: {
    title: 'The stream was cut off: it ended before the server completed the subscription.',
    advice: 'Run it again. If it repeats, a proxy may be closing connections that stay open.',
  },
};

export function streamRequest(url: string, kind: HttpTransport, parameters: OperationParameters): HttpRequest {
  return {
    url,
    headers: [
      ['Accept', ACCEPT[kind]],
      ['Content-Type', 'application/json'],
    ],
    body: writeParameters(parameters),
  };
}

/**
 * Server-sent events or a multipart reply, with one connection for each operation. The libraries' clients
 * are not used, because they parse events themselves and so round large numbers.
 */
export async function subscribeOverHttp(
  request: HttpRequest,
  transport: Transport,
  environment: Environment,
  listener: SubscriptionListener,
): Promise<Ending> {
  const response = await send(request, transport).catch(() => undefined);
  transport.signal?.throwIfAborted();
  if (response === undefined || response.type === 'opaqueredirect')
    return {
      problem: await diagnoseNetwork(
        { kind: response ? 'redirected' : 'blocked' },
        request.url,
        transport,
        environment,
      ),
    };

  const isEvents = response.headers.get('content-type')?.includes('text/event-stream');
  if (!response.ok || !(isEvents || isMultipart(response))) return refused(response, transport);
  listener.onOpen(isEvents ? 'server-sent events' : 'multipart');
  return (isEvents ? readEvents : readPayloads)(response, listener).catch(() => CUT_OFF);
}

/** Yoga sends a refusal with the stream's own content type, and its errors as an event. */
async function refused(response: Response, { credentials }: Transport): Promise<Ending> {
  const file = openFile({ name: '', bytes: await readBody(response) });
  const json = file.json ?? tryParseJson(/\{.*\}/.exec(file.text.slice(0, 20_000))?.[0] ?? '');
  const refusal = refusalOf(headOf(response), { ...file, json });
  const isAboutTransport =
    !refusal.hasGraphQLErrors ||
    [404, 405, 406, 415].includes(refusal.status) ||
    mentions(
      refusal,
      /\b(?:accept(?:able)?|multipart|web.?sockets?|transports?|not (?:supported|allowed|enabled)|unsupported|cannot execute|over (?:http|post))\b/i,
    );
  const problem = diagnoseRefusal(refusal, credentials);
  return {
    problem: { ...problem, title: `The server opened no stream. ${problem.title}` },
    isNotTaken:
      isAboutTransport &&
      !NOT_THE_TRANSPORT.has(refusal.status) &&
      !mentions(refusal, /cannot query field|unknown argument/i),
  };
}

async function readEvents({ body }: Response, listener: SubscriptionListener): Promise<Ending> {
  let ending: Ending | undefined;
  const parser = createParser({
    onEvent({ event, data }) {
      if (event === 'complete') ending ??= {};
      else if (event === 'error') ending ??= { errors: tryParseJson(data) ?? data };
      else if (data !== '' && ending === undefined) listener.onEvent(indent(data));
    },
  });
  const reader = body?.pipeThrough(new TextDecoderStream()).getReader();
  let tail = '\n';
  for (let next = await reader?.read(); next?.done === false; next = await reader?.read()) {
    parser.feed(next.value);
    // Many Go servers write this event with no data, and a parser never reports such an event.
    if (/[\r\n]event: ?complete[\r\n]/.test(tail + next.value)) ending ??= {};
    tail = (tail + next.value).slice(-20);
    if (ending !== undefined) return ending;
  }
  return /[\r\n]event: ?complete$/.test(tail) ? {} : CUT_OFF;
}

/** Apollo's protocol: `{}` is a heartbeat, and errors beside a null payload are fatal. */
async function readPayloads(response: Response, listener: SubscriptionListener): Promise<Ending> {
  let fatal: Ending | undefined;
  const isClosed = await readParts(response, (parts) => {
    for (const part of parts.map(parseKeepingDigits).filter(isObject)) {
      if (isObject(part.payload)) listener.onEvent(writeJson(part.payload) ?? '');
      else if ('payload' in part) fatal ??= part.errors === undefined ? undefined : { errors: part.errors };
      else if ('data' in part || 'errors' in part) listener.onEvent(writeJson(part) ?? '');
    }
  });
  return fatal ?? (isClosed ? {} : CUT_OFF);
}

function indent(data: string): string {
  return tryParseJson(data) === undefined ? data : (writeJson(parseKeepingDigits(data)) ?? data);
}
