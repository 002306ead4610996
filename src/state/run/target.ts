import { ProblemError } from '../../common/problem';
import { DEMO, isLive, type SourceId } from '../../common/source';
import { createDemoFetch, DEMO_URL } from '../../demo/demoFetch';
import type { Fetch } from '../../endpoint/http/exchange';
import type { RequestOptions } from '../../endpoint/http/graphqlRequest';
import type { Credentials } from '../../endpoint/http/headers';
import { parseEndpoint } from '../../endpoint/paste/parseEndpoint';
import { accessOf, credentialsOf, NO_ACCESS, planOf, setAccess, withHeaders } from '../access';
import { editDraft, type Draft } from './drafts';

/** The server that operations go to. */
export interface Target {
  readonly endpoint: string;
  readonly options: RequestOptions;
  readonly credentials: Credentials;
  readonly fetch: Fetch;
}

let demoFetch: Fetch | undefined;

/** A file, also one that was published at a URL, does not say where its server is. */
export function needsEndpoint(source: SourceId): boolean {
  return !isLive(source) || planOf(source)?.method === 'FILE';
}

export function targetOf(source: SourceId, draft: Draft): Target {
  if (source === DEMO) {
    return {
      endpoint: DEMO_URL,
      options: { method: 'POST' },
      credentials: credentialsOf(DEMO),
      fetch: (demoFetch ??= createDemoFetch()),
    };
  }
  const endpoint = needsEndpoint(source) ? chosenEndpoint(draft) : source;
  return {
    endpoint,
    options: planOf(endpoint) ?? { method: 'POST' },
    credentials: credentialsOf(endpoint),
    fetch: (url, init) => fetch(url, init),
  };
}

/** A password in the URL moves to the headers, so that it is not stored with the draft. */
export function chooseEndpoint(text: string): void {
  try {
    const { url, headers } = parseEndpoint(text);
    if (headers.length > 0) setAccess(url, withHeaders(accessOf(url) ?? NO_ACCESS, headers));
    editDraft({ endpoint: url });
  } catch {
    editDraft({ endpoint: undefined });
  }
}

function chosenEndpoint({ endpoint }: Draft): string {
  if (endpoint !== undefined) return endpoint;
  throw new ProblemError({
    title: 'This schema came from a file, so it needs an endpoint to run against.',
    advice: 'Enter the server’s URL under “Send to”.',
  });
}
