import { inShortTasks } from '../../common/async/inShortTasks';
import { childController } from '../../common/async/abort';
import { concatInSteps } from '../../common/data/concatBytes';
import { MAX_BYTES, tooLarge } from '../../common/errors/limits';
import { ProblemError } from '../../common/errors/problem';
import { withKeys, withoutCredentials } from '../../common/sources/urlKeys';
import { describeRequest, type HttpRequest } from './describeRequest';
import type { Credentials } from './headers';

export type Fetch = (url: string, init: RequestInit) => Promise<Response>;

/** Streaming types stay out: a server would use them. */
export const ACCEPT_GRAPHQL = 'application/graphql-response+json, application/json;q=0.9';
export const SILENCE_SECONDS = 60;
const PROGRESS_MILLISECONDS = 200;
const REDIRECTS = new Set([301, 302, 303, 307, 308]);

/** Sees a successful body before its reader does, which waits for each call. */
export interface BodyWatcher {
  readonly onChunk: (chunk: Uint8Array) => Promise<void>;
  readonly onEnd: () => Promise<void>;
}

export interface Transport {
  readonly fetch: Fetch;
  readonly credentials: Credentials;
  readonly signal?: AbortSignal;
  readonly silenceSeconds?: number;
  readonly onProgress?: (bytes: number) => void;
  readonly watcher?: BodyWatcher;
  /** Takes over a reply in parts, whose `bytes` are then empty. */
  readonly readParts?: (response: Response) => Promise<void>;
}

export interface HttpHead {
  readonly status: number;
  readonly statusText: string;
  /** For pasted output without its status line. `status` is then 200. */
  readonly isStatusUnknown?: boolean;
  readonly contentType?: string;
  readonly retryAfter?: string;
  readonly redirectedTo?: string;
  /** It came with WWW-Authenticate. */
  readonly hasChallenge?: boolean;
}

export interface HttpResponse extends HttpHead {
  readonly kind: 'response';
  readonly bytes: Uint8Array<ArrayBuffer>;
}

/** `blocked` is the one `TypeError` that a browser gives for CORS, DNS, TLS and a closed port alike. */
export interface NoResponse {
  readonly kind: 'blocked' | 'redirected' | 'silent' | 'interrupted';
  /** Outside a browser, the system's own word for it, such as ECONNREFUSED. */
  readonly cause?: string;
}

/** One request and its whole body, whatever the status. Rejects only when aborted or over the size limit. */
export async function exchange(request: HttpRequest, transport: Transport): Promise<HttpResponse | NoResponse> {
  const stop = childController(transport.signal);
  const { signal } = stop;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const restartTimer = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => stop.abort(), (transport.silenceSeconds ?? SILENCE_SECONDS) * 1000);
  };
  let response: Response | undefined;
  let received = 0;
  let report: ReturnType<typeof setTimeout> | undefined;
  // A quick reply reports nothing, and so costs the page no frame.
  const onChunk = (bytes: number): void => {
    restartTimer();
    received = bytes;
    report ??= setTimeout(() => {
      report = undefined;
      transport.onProgress?.(received);
    }, PROGRESS_MILLISECONDS);
  };
  try {
    restartTimer();
    response = await send(request, { ...transport, signal });
    // A browser hides a redirect that it did not follow, and Node shows it.
    if (response.type === 'opaqueredirect' || (REDIRECTS.has(response.status) && response.headers.has('location')))
      return { kind: 'redirected' };
    if (transport.readParts && isMultipart(response)) {
      // A deferred field may take as long as it likes.
      clearTimeout(timer);
      await transport.readParts(response);
      return { kind: 'response', ...headOf(response), bytes: new Uint8Array() };
    }
    const bytes = await readBody(response, onChunk, response.ok ? transport.watcher : undefined);
    return { kind: 'response', ...headOf(response), bytes };
  } catch (error) {
    if (error instanceof ProblemError || transport.signal?.aborted) throw error;
    if (stop.signal.aborted) return { kind: 'silent' };
    if (response !== undefined) return { kind: 'interrupted' };
    const cause = error instanceof Error ? (error.cause as { code?: string; message?: string } | undefined) : undefined;
    return { kind: 'blocked', cause: cause?.code ?? cause?.message };
  } finally {
    clearTimeout(timer);
    clearTimeout(report);
    stop.abort();
  }
}

export function send(request: HttpRequest, { fetch, credentials, signal }: Transport): Promise<Response> {
  const {
    url,
    keys,
    method,
    headers,
    secretHeaders,
    body,
    form: fields,
    followsRedirects,
  } = describeRequest(request, credentials);
  const form = fields && new FormData();
  for (const [name, value] of fields ?? []) form?.append(name, value);
  return fetch(withKeys(url, keys), {
    method,
    headers: new Headers([...headers, ...secretHeaders].map(([name, value]): [string, string] => [name, value])),
    body: form ?? body,
    signal,
    cache: 'no-store',
    referrerPolicy: 'no-referrer',
    credentials: credentials.sendsCookies ? 'include' : 'omit',
    redirect: followsRedirects ? 'follow' : 'manual',
    // In this mode nothing leaves the origin, even by a redirect. Django's CSRF check reads the referrer.
    ...(credentials.isSameOrigin && {
      mode: 'same-origin',
      credentials: 'same-origin',
      referrerPolicy: 'same-origin',
      redirect: request.isUnrepeatable ? 'manual' : 'follow',
    }),
  });
}

export function headOf(response: Response): HttpHead {
  return {
    status: response.status,
    statusText: response.statusText,
    contentType: response.headers.get('content-type') ?? undefined,
    retryAfter: response.headers.get('retry-after') ?? undefined,
    hasChallenge: response.headers.has('www-authenticate'),
    redirectedTo: response.redirected ? withoutCredentials(response.url) : undefined,
  };
}

export async function readBody(
  response: Response,
  onChunk?: (received: number) => void,
  watcher?: BodyWatcher,
): Promise<Uint8Array<ArrayBuffer>> {
  if (Number(response.headers.get('content-length')) > MAX_BYTES) throw new ProblemError(tooLarge('The response'));
  const chunks: Uint8Array[] = [];
  let received = 0;
  const reader = response.body?.getReader();
  for (let next = await reader?.read(); next?.done === false; next = await reader?.read()) {
    received += next.value.length;
    if (received > MAX_BYTES) throw new ProblemError(tooLarge('The response'));
    chunks.push(next.value);
    onChunk?.(received);
    await watcher?.onChunk(next.value);
  }
  await watcher?.onEnd();
  return inShortTasks(concatInSteps(chunks));
}

export function isMultipart(response: Response): boolean {
  return /^multipart\/mixed/i.test(response.headers.get('content-type') ?? '');
}
