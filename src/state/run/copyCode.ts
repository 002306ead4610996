import { variablesNeededBy, writeSnippet, type SnippetCall } from '../../analysis/operations/snippets';
import type { Language } from '../../common/config/languages';
import { ProblemError } from '../../common/errors/problem';
import { listInWords } from '../../common/text/wording';
import type { HttpRequest } from '../../endpoint/http/exchange';
import type { Credentials } from '../../endpoint/http/headers';
import { operationRequest } from '../../endpoint/operations/operation';
import { streamRequest } from '../../endpoint/subscriptions/subscribeOverHttp';
import type { Destination } from './destination';
import { parametersOf, type OperationText } from './operations';

export interface Code {
  readonly text: string;
  /** Which environment variables it needs, if any. */
  readonly remark?: string;
}

const NO_CREDENTIALS: Credentials = { headers: [], sendsCookies: false };

/** The code that makes the call which Run would make. It fails with a `ProblemError` where there is no such code. */
export function codeFor(
  language: Language,
  text: OperationText,
  destination: Destination,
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
  const request: HttpRequest =
    channel && transport
      ? streamRequest(channel.url, transport, parameters)
      : operationRequest({ ...target, parameters, wantsParts, files, isSafe: operation === 'query' });
  const { headers, keys = [] } = (channel ?? target).credentials;
  const call: SnippetCall = {
    ...request,
    url: hasEndpoint ? request.url : undefined,
    secretHeaders: [...new Set(headers.map(([name]) => name))],
    secretKeys: keys.map(([name]) => name),
  };
  const needed = variablesNeededBy(call);
  return {
    text: writeSnippet(language, call),
    remark: needed.length > 0 ? `Set ${listInWords(needed)} before you run it.` : undefined,
  };
}
