import type { Surroundings } from '../endpoint/diagnoseNetwork';
import type { Fetch } from '../endpoint/exchange';
import type { Credentials } from '../endpoint/headers';
import { introspect, type Opening } from '../endpoint/introspect';
import type { Plan } from '../endpoint/plan';
import type { Pack } from '../schema/pack';
import { DEMO, type SourceId } from '../schema/source';
import { hold } from './lastLoad';
import { readBrowserFiles } from './readBrowserFiles';

export interface LiveRequest {
  readonly source: SourceId;
  readonly credentials: Credentials;
  readonly surroundings: Surroundings;
  readonly opening?: Opening;
}

export async function loadLive(
  request: LiveRequest,
  onProgress: (bytes: number) => void,
): Promise<{ pack: Pack; plan: Plan }> {
  const { url, fetch } = await serverOf(request.source);
  const transport = { fetch, credentials: request.credentials, onProgress };
  const { reading, file, unasked, plan } = await introspect(url, transport, request.surroundings, request.opening);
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
