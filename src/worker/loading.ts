import type { Environment } from '../endpoint/http/diagnoseNetwork';
import type { Fetch } from '../endpoint/http/exchange';
import type { Credentials } from '../endpoint/http/headers';
import { introspect, type FirstRequest } from '../endpoint/introspection/introspect';
import type { Plan } from '../endpoint/introspection/plan';
import type { Pack } from '../schema/pack';
import { DEMO, type SourceId } from '../common/source';
import { hold } from './lastLoad';
import { readBrowserFiles } from './readBrowserFiles';

export interface LiveRequest {
  readonly source: SourceId;
  readonly credentials: Credentials;
  readonly environment: Environment;
  readonly firstRequest?: FirstRequest;
}

export async function loadLive(
  request: LiveRequest,
  onProgress: (bytes: number) => void,
): Promise<{ pack: Pack; plan: Plan }> {
  const { url, fetch } = await serverOf(request.source);
  const transport = { fetch, credentials: request.credentials, onProgress };
  const { reading, file, unasked, plan } = await introspect(url, transport, request.environment, request.firstRequest);
  return { pack: hold({ reading, files: [file], unasked }), plan };
}

export async function loadFiles(chosen: readonly File[]): Promise<{ pack: Pack }> {
  return { pack: hold({ ...(await readBrowserFiles(chosen)), unasked: [] }) };
}

async function serverOf(source: SourceId): Promise<{ url: string; fetch: Fetch }> {
  if (source !== DEMO) return { url: source, fetch: (url, init) => fetch(url, init) };
  const { DEMO_URL, createDemoFetch } = await import('../demo/demoFetch');
  return { url: DEMO_URL, fetch: createDemoFetch() };
}
