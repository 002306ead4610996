import type { Language } from '../../common/config/languages';
import { ProblemError } from '../../common/errors/problem';
import { listInWords } from '../../common/text/wording';
import { callOf, variablesOf } from '../../endpoint/code/call';
import { inCurl } from '../../endpoint/code/inCurl';
import { inJavaScript } from '../../endpoint/code/inJavaScript';
import { inPython } from '../../endpoint/code/inPython';
import { describeRequest } from '../../endpoint/http/describeRequest';
import { mergeHeaders, type Credentials, type Header } from '../../endpoint/http/headers';
import { operationRequest } from '../../endpoint/operations/operation';
import { streamRequest } from '../../endpoint/subscriptions/subscribeOverHttp';
import type { Destination } from './destination';
import { parametersOf, type OperationText } from './operations';

export interface Code {
  readonly text: string;
  /** Which environment variables it needs, if any. */
  readonly remark?: string;
}

const WRITERS = { curl: inCurl, JavaScript: inJavaScript, Python: inPython };
const ESCAPED_KEY = ' Give a key without the % escapes that Headers shows, since the code adds them.';
const NO_CREDENTIALS: Credentials = { headers: [], sendsCookies: false };

/** The code that makes the call which Run would make. It fails with a `ProblemError` where there is no such code. */
export function codeFor(
  language: Language,
  text: OperationText,
  destination: Destination,
  /** The headers that a published site says a call needs. */
  placeholders: readonly Header[],
  files?: ReadonlyMap<string, File>,
): Code {
  const { parameters, operation, wantsParts } = parametersOf(text);
  const hasEndpoint = destination.endpoint() !== undefined;
  const target = hasEndpoint
    ? destination.target()
    : { endpoint: 'http://localhost/', options: { method: 'POST' } as const, credentials: NO_CREDENTIALS };
  const channel = operation === 'subscription' && hasEndpoint ? destination.channel() : undefined;
  const transport = operation === 'subscription' ? (channel?.transports[0] ?? 'websocket') : undefined;
  if (transport === 'websocket')
    throw new ProblemError({
      title: 'Code is written only for subscriptions over HTTP, and this one would use a WebSocket.',
      advice: 'Run it to find its transport, or choose another in Run.',
    });
  // Run adds Apollo's header to an upload only when asked, since it must pass CORS. Code has no such reason.
  const options = { ...target.options, ...(files?.size && { forcesPreflight: true }) };
  const request =
    channel && transport
      ? streamRequest(channel.url, transport, parameters)
      : operationRequest({ ...target, options, parameters, wantsParts, files, isSafe: operation === 'query' });
  const { credentials } = channel ?? target;
  const described = describeRequest(request, {
    ...credentials,
    headers: mergeHeaders(placeholders, credentials.headers),
  });
  const call = callOf(described, hasEndpoint);
  const isEscaped = described.keys.some(([, value]) => /%[\da-f]{2}/i.test(value));
  const needed = variablesOf(call);
  return {
    text: WRITERS[language](call),
    remark:
      needed.length > 0 ? `Set ${listInWords(needed)} before you run it.${isEscaped ? ESCAPED_KEY : ''}` : undefined,
  };
}
