import { ProblemError } from '../../common/errors/problem';
import { readBody, type Fetch } from './exchange';

/** Fetches files that lie beside the page. */
export function fetchFiles(urls: readonly string[], fetch: Fetch, signal: AbortSignal): Promise<File[]> {
  async function get(url: string): Promise<File> {
    const name = decodeURIComponent(new URL(url).pathname.replace(/.*\//, ''));
    const response = await fetch(url, { signal, cache: 'no-cache' }).catch(() => undefined);
    if (response?.ok) return new File([await readBody(response)], name);
    throw new ProblemError({
      title: `${name} could not be fetched${response ? ` (HTTP ${response.status})` : ''}.`,
      ownerAdvice: 'Check that this page’s server is running, and see what its log says.',
      advice: 'Try again.',
    });
  }
  return Promise.all(urls.map(get));
}
