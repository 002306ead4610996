import { once } from 'node:events';
import { request as httpRequest, type IncomingMessage } from 'node:http';
import { request as httpsRequest } from 'node:https';
import { pipeline, Readable, type Transform } from 'node:stream';
import { createBrotliDecompress, createInflateRaw, createUnzip } from 'node:zlib';

const MOST_REDIRECTS = 20;

/**
 * A `fetch` for requests whose body is text. Node's own drops a `Host` header, takes a compressed stream that
 * was cut short for a whole one, and waits for headers for five minutes at most.
 */
export async function nodeFetch(url: string, init: RequestInit, redirects: number = 0): Promise<Response> {
  const { method, body, signal } = init;
  const headers = {
    'accept-encoding': 'gzip, br',
    'user-agent': 'schemascope',
    ...Object.fromEntries(new Headers(init.headers)),
  };
  const send = url.startsWith('https:') ? httpsRequest : httpRequest;
  let reply: IncomingMessage;
  try {
    const request = send(url, { method, headers, signal: signal ?? undefined }).end(body as string | undefined);
    [reply] = (await once(request, 'response')) as [IncomingMessage];
    // A later error ends the reply's stream too, and is reported by that.
    request.on('error', () => undefined);
  } catch (cause) {
    throw new TypeError('The request failed.', { cause });
  }

  const {
    statusCode: status = 0,
    statusMessage: statusText,
    headers: { location },
  } = reply;
  if (init.redirect === 'follow' && location !== undefined && [301, 302, 303, 307, 308].includes(status)) {
    reply.destroy();
    if (redirects === MOST_REDIRECTS)
      throw new TypeError('The request failed.', { cause: new Error('too many redirects') });
    const next = status >= 307 ? init : { ...init, method: 'GET', body: undefined };
    return nodeFetch(new URL(location, url).href, next, redirects + 1);
  }
  const decoder = await decoderFor(reply);
  const content = decoder ? pipeline(reply, decoder, () => undefined) : reply;
  const response = new Response([204, 205, 304].includes(status) ? null : (Readable.toWeb(content) as ReadableStream), {
    headers: Object.entries(reply.headers).map(([name, value]): [string, string] => [name, String(value)]),
  });
  // The constructor takes no URL, and not every status that a server may send.
  const facts = { status, statusText, url, ok: status >= 200 && status < 300, redirected: redirects > 0 };
  return Object.defineProperties(response, Object.getOwnPropertyDescriptors(facts));
}

async function decoderFor(reply: IncomingMessage): Promise<Transform | undefined> {
  const encoding = reply.headers['content-encoding']?.toLowerCase() ?? '';
  if (encoding === 'br') return createBrotliDecompress();
  if (encoding !== 'deflate') return /^(?:x-)?gzip$/.test(encoding) ? createUnzip() : undefined;
  // Some servers leave out zlib's header, whose first byte ends in 8.
  await once(reply, 'readable');
  const start = reply.read() as Buffer | null;
  if (start !== null) reply.unshift(start);
  return ((start?.[0] ?? 8) & 15) === 8 ? createUnzip() : createInflateRaw();
}
