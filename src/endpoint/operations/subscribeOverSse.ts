import { createParser } from 'eventsource-parser';
import { ProblemError, problemOf } from '../../common/problem';
import { openFile } from '../../read/files/openFile';
import { diagnoseNetwork, type Environment } from '../http/diagnoseNetwork';
import { diagnoseRefusal } from '../http/diagnoseRefusal';
import { headOf, readBody, send, type HttpRequest, type NoResponse, type Transport } from '../http/exchange';
import { writeParameters, type OperationParameters } from '../http/graphqlRequest';
import { refusalOf } from '../http/reply';
import { parseKeepingDigits, writeJson } from './readResult';
import type { SubscriptionListener } from './subscription';

export function sseRequest(url: string, parameters: OperationParameters): HttpRequest {
  // graphql-sse's server opens a stream for exactly this Accept.
  return {
    url,
    headers: [
      ['Accept', 'text/event-stream'],
      ['Content-Type', 'application/json'],
    ],
    body: writeParameters(parameters),
  };
}

/**
 * The graphql-sse protocol, with one connection for each operation. Its own client is not used,
 * because that parses events itself and so rounds large numbers. Abort `transport.signal` to stop.
 */
export async function subscribeOverSse(
  request: HttpRequest,
  transport: Transport,
  environment: Environment,
  listener: SubscriptionListener,
): Promise<void> {
  const lost = async (kind: NoResponse['kind']): Promise<never> => {
    transport.signal?.throwIfAborted();
    throw new ProblemError(await diagnoseNetwork({ kind }, request.url, transport, environment));
  };
  try {
    const response = await send(request, transport).catch(() => lost('blocked'));
    if (response.type === 'opaqueredirect') await lost('redirected');
    if (response.body === null || !response.headers.get('content-type')?.includes('text/event-stream')) {
      const file = openFile({ name: '', bytes: await readBody(response) });
      const problem = diagnoseRefusal(refusalOf(headOf(response), file), transport.credentials);
      throw new ProblemError({
        ...problem,
        advice: `It opened no event stream, so WebSocket may suit it better. ${problem.advice}`,
      });
    }
    listener.onOpen('server-sent events');
    await readEvents(response.body, listener).catch(() => lost('interrupted'));
    if (!transport.signal?.aborted) listener.onEnd();
  } catch (error) {
    if (!transport.signal?.aborted) listener.onEnd(problemOf(error));
  }
}

async function readEvents(
  body: ReadableStream<Uint8Array<ArrayBuffer>>,
  listener: SubscriptionListener,
): Promise<void> {
  const reader = body.pipeThrough(new TextDecoderStream()).getReader();
  const parser = createParser({
    onEvent({ event, data }) {
      if (event === 'complete') void reader.cancel();
      else if (data !== '') listener.onEvent(indent(data));
    },
  });
  for (let next = await reader.read(); !next.done; next = await reader.read()) parser.feed(next.value);
}

function indent(data: string): string {
  try {
    return writeJson(parseKeepingDigits(data)) ?? data;
  } catch {
    return data;
  }
}
