import { createStore } from 'zustand/vanilla';
import type { SearchRequest, SearchResults } from '../analysis/search/SearchIndex';
import type { SdlOptions } from '../analysis/shapeSchema';
import { scoped } from '../common/abort';
import { once } from '../common/once';
import type { TaskScheduler } from '../platform/scheduler';
import type { Catalog } from '../schema/catalog';
import type { Note } from '../schema/note';
import type { Analyser, MainType, Sdl } from '../worker/jobs/Analyser';
import type { Remote, Workers } from '../worker/workers';
import { sdlOptionsOf } from './navigation/sdlOptions';
import type { ReadonlyStore } from './ReadonlyStore';
import type { Source } from './source/source';

export type { MainType };

/** Validation can wait: it must not compete with the first paint, the save or the first search. */
const VALIDATION_DELAY_MILLISECONDS = 500;

export type Question<Answer> = (analyser: Remote<Analyser>) => Promise<Answer>;

/** The worker that holds the open schema. It ends with that schema, and its memory goes with it. */
export interface Analysis {
  /** What graphql-js finds invalid in the open schema. */
  readonly store: ReadonlyStore<readonly Note[]>;
  readonly open: (catalog: Catalog | undefined) => void;
  /** Rejects with an `AbortError` once another schema than `catalog`'s is open. */
  readonly ask: <Answer>(catalog: Catalog, question: Question<Answer>) => Promise<Answer>;
  /** One search runs at a time, so that those that fast typing overtakes are never started. */
  readonly search: (catalog: Catalog, request: SearchRequest, signal?: AbortSignal) => Promise<SearchResults>;
  /** The last text is cached, for the SDL view and both buttons. */
  readonly print: (catalog: Catalog, options: SdlOptions) => Promise<Sdl>;
}

export function createAnalysis(workers: Workers, source: Source, scheduler: TaskScheduler): Analysis {
  const store = createStore<readonly Note[]>(() => []);
  let current: { catalog: Catalog; life: AbortController; analyser: () => Promise<Remote<Analyser>> } | undefined;
  let printed: { catalog: Catalog; key: string; sdl: Promise<Sdl> } | undefined;
  let searching: Promise<unknown> = Promise.resolve();

  async function validate({ pack }: Catalog, signal: AbortSignal): Promise<void> {
    await source.whenIdle(VALIDATION_DELAY_MILLISECONDS);
    store.setState(await scoped((life) => workers.checker(life, pack).validate(), signal), true);
  }

  const ask: Analysis['ask'] = async (catalog, question) => {
    if (catalog !== current?.catalog) throw new DOMException('Another schema is open.', 'AbortError');
    return question(await current.analyser());
  };

  return {
    store,
    ask,
    open(catalog) {
      current?.life.abort();
      current = printed = undefined;
      store.setState([], true);
      if (catalog === undefined) return;
      const life = new AbortController();
      const analyser = once(() => scheduler.afterPaint().then(() => workers.analyser(life.signal, catalog.pack)));
      current = { catalog, life, analyser };
      // It fails when the schema was closed or the code could not be fetched. Its notes are only advice.
      validate(catalog, life.signal).catch(() => undefined);
    },
    search(catalog, request, signal) {
      const results = searching.then(() => {
        signal?.throwIfAborted();
        return ask(catalog, (analyser) => analyser.search(request));
      });
      searching = results.catch(() => undefined);
      return results;
    },
    print(catalog, address) {
      const options = sdlOptionsOf(address);
      const key = JSON.stringify(options);
      if (printed?.catalog !== catalog || printed.key !== key)
        printed = { catalog, key, sdl: ask(catalog, (analyser) => analyser.sdl(options)) };
      return printed.sdl;
    },
  };
}
