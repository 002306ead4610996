import type { SearchRequest, SearchResults } from '../analysis/search/SearchIndex';
import type { Catalog } from '../schema/catalog';
import { analyse } from './analyst';

let running: Promise<unknown> = Promise.resolve();

/** One search runs at a time, so that those that fast typing overtakes are never started. */
export function search(catalog: Catalog, request: SearchRequest, signal?: AbortSignal): Promise<SearchResults> {
  const results = running.then(() => {
    signal?.throwIfAborted();
    return analyse(catalog, 'search', request);
  });
  running = results.catch(() => undefined);
  return results;
}

/** Has the index built while the reader is still reaching for the first key. A failure shows with that key. */
export function prepareSearch(catalog: Catalog): void {
  search(catalog, { text: 'query', offset: 0, limit: 1 }).catch(() => undefined);
}
