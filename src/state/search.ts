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
