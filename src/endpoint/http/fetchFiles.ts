import { listOf, tryParseJson } from '../../common/data/json';
import { ProblemError } from '../../common/errors/problem';
import { readBody, type Fetch } from './exchange';

/** Fetches a host's schema files. A single URL gives a JSON list of them. */
export async function fetchFiles(
  files: string | readonly string[],
  resolve: (url: string) => string,
  fetch: Fetch,
  signal: AbortSignal,
): Promise<File[]> {
  async function get(url: string): Promise<File> {
    const name = decodeURIComponent(url.replace(/^schema\/|\?.*/g, '')) || 'The list of schema files';
    const response = await fetch(resolve(url), { signal, cache: 'no-cache' }).catch(() => undefined);
    if (response?.ok) return new File([await readBody(response)], name);
    throw new ProblemError({
      title: `${name} could not be fetched${response ? ` (HTTP ${response.status})` : ''}.`,
      advice: 'Check that the file exists and that this page’s server is running, and try again.',
    });
  }
  const urls = typeof files === 'string' ? listOf(tryParseJson(await (await get(files)).text())).map(String) : files;
  if (urls.length === 0)
    throw new ProblemError({
      title: 'This page’s server has no schema files.',
      advice: 'Put one back, and try again.',
    });
  return Promise.all(urls.map(get));
}
