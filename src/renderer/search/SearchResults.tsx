import { flushSync } from 'react-dom';
import { useCallback, useEffect, useImperativeHandle, useMemo, useRef, useState, type ReactNode } from 'react';
import type { SearchResult } from '../../analysis/search/describeResult';
import type { SearchRequest } from '../../analysis/search/SearchIndex';
import { plural } from '../../common/text/wording';
import { withoutViewParameters } from '../../state/navigation/address';
import { useAddress, useApp, useOpenSchema, useTypeIndex } from '../hooks/useApp';
import { useAsync } from '../hooks/useAsync';
import { useShell } from '../hooks/useShell';
import { stepInList } from '../ui/controls/keys';
import type { PanelProps } from './SearchPanel';
import { SearchResultRow } from './SearchResultRow';

const ROW_HEIGHT = 48;

/** Results are fetched a window at a time, so that any number of them can be scrolled through. */
const PAGE = 10;

const TOP = { active: 0, offset: 0 };

export function SearchResults({
  resultsRef,
  text,
  kinds,
  deprecated,
  onActive,
}: PanelProps & Pick<SearchRequest, 'kinds' | 'deprecated'>): ReactNode {
  // A second request may add applied directives, and with them a subgraph's own types. The full reading of an outline adds nothing.
  const lacksDirectives = useTypeIndex().head.unknownFacts.includes('appliedDirectives');
  const schema = useOpenSchema();
  const variant = useAddress((address) => address.variant);
  const { navigation, toasts, site } = useApp();
  const { focusMain } = useShell();
  const subgraph = useAddress((address) => address.subgraph);
  const question = useMemo(() => ({ text, kinds, deprecated, subgraph }), [text, kinds, deprecated, subgraph]);
  const [position, setPosition] = useState<typeof TOP & { question: unknown }>();
  // A key and a scroll may both come before the next render, so each changes only its own part.
  const move = (change: Partial<typeof TOP>): void =>
    setPosition((last) => ({ ...(last?.question === question ? last : TOP), ...change, question }));
  const hasMoved = position?.question === question;
  const { active, offset } = hasMoved ? position : TOP;
  // Most keys are followed by another, so they get only the results that fit on screen.
  const limit = hasMoved ? 3 * PAGE : PAGE;
  const search = useCallback(
    async (request: SearchRequest, signal?: AbortSignal) => {
      const searchSchema = (one: SearchRequest): ReturnType<typeof schema.search> =>
        schema.search(variant, one, signal);
      if (site.pages?.docs === undefined) return searchSchema(request);
      const [{ searchWithGuides }, { guides }] = await Promise.all([
        import('../reference/reference'),
        site.fetchDocs(),
      ]);
      return searchWithGuides(guides, request, searchSchema);
    },
    [schema, variant, site],
  );
  const { value, problem, isPending } = useAsync(
    useCallback(
      (signal) => search({ ...question, offset, limit }, signal),
      // oxlint-disable-next-line react-hooks/exhaustive-deps -- another reading is a reason to ask again
      [search, lacksDirectives, question, offset, limit],
    ),
    flushSync,
  );
  const total = value?.total ?? 0;
  const scroller = useRef<HTMLDivElement>(null);
  // Even asking for the scroll position would lay the page out, before the search has left for its worker.
  const isScrolled = useRef(false);

  const open = useCallback(
    (result: SearchResult | undefined): void => {
      if (result === undefined) return;
      const { coordinate, place } = result;
      const address = navigation.store.getState();
      focusMain();
      if (place)
        navigation.navigate({ ...withoutViewParameters(address), view: 'schema', coordinate: undefined, ...place });
      // On the map, a result is added to it.
      else if (address.view === 'map') navigation.navigate({ coordinate: coordinate.text });
      else navigation.openPage(coordinate.text);
    },
    [focusMain, navigation],
  );

  useImperativeHandle(resultsRef, () => ({
    onKeyDown(event) {
      // The results on screen may still answer the key before the last.
      if (event.key === 'Enter')
        search({ ...question, offset: active, limit: 1 }).then(({ results }) => open(results[0]), toasts.showError);
      const next = event.key === 'Home' || event.key === 'End' ? undefined : stepInList(event.key, active, total);
      if (next === undefined) return;
      event.preventDefault();
      move({ active: next });
      isScrolled.current = true;
      if (scroller.current !== null) bringIntoView(scroller.current, next);
    },
  }));

  useEffect(() => void (isScrolled.current && scroller.current?.scrollTo(0, 0)), [question]);
  const activeId = total > 0 ? `search-result-${active}` : undefined;
  useEffect(() => {
    onActive(activeId);
    return () => onActive(undefined);
  }, [onActive, activeId]);

  const followScroll = (): void => {
    const top = scroller.current?.scrollTop ?? 0;
    isScrolled.current = top > 0;
    const wanted = Math.max(0, Math.floor(top / ROW_HEIGHT / PAGE) - 1) * PAGE;
    if (wanted !== offset || (top > 0 && !hasMoved)) move({ offset: wanted });
  };

  return (
    <>
      <div
        ref={scroller}
        id="search-results"
        className="search-results scroller"
        role="listbox"
        aria-label="Search results"
        aria-busy={isPending}
        tabIndex={-1}
        hidden={total === 0}
        onScroll={followScroll}
      >
        <div style={{ height: total * ROW_HEIGHT }}>
          {value?.results.map((result, place) => {
            const index = value.offset + place;
            return (
              <SearchResultRow
                key={index}
                result={result}
                index={index}
                total={total}
                top={index * ROW_HEIGHT}
                isActive={index === active}
                onOpen={open}
              />
            );
          })}
        </div>
      </div>
      <output className="search-message">
        {problem?.title ??
          (value === undefined
            ? 'Searching…'
            : total === 0
              ? 'Nothing matches. Try fewer words, or another filter.'
              : plural(total, 'result'))}
      </output>
    </>
  );
}

function bringIntoView(list: HTMLElement, index: number): void {
  const top = index * ROW_HEIGHT;
  list.scrollTop = Math.min(top, Math.max(list.scrollTop, top + ROW_HEIGHT - list.clientHeight));
}
