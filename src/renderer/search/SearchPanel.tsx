import './SearchPanel.css';
import { useState, type KeyboardEvent, type ReactNode, type Ref } from 'react';
import type { EntryKind } from '../../analysis/search/searchEntries';
import type { SearchRequest } from '../../analysis/search/SearchIndex';
import { usePreference } from '../hooks/useApp';
import { useShell } from '../hooks/useShell';
import { SearchResults } from './SearchResults';

export interface ResultsHandle {
  onKeyDown(event: KeyboardEvent): void;
}

export interface PanelProps {
  /** The box keeps the focus, and its keys move through the results. */
  readonly resultsRef: Ref<ResultsHandle>;
  readonly text: string;
  readonly onActive: (id: string | undefined) => void;
}

const KIND_FILTERS: Readonly<Record<string, readonly EntryKind[] | undefined>> = {
  All: undefined,
  Types: ['object', 'interface', 'union', 'enum', 'input', 'scalar'],
  Fields: ['field'],
  Arguments: ['argument'],
  'Input fields': ['inputField'],
  'Enum values': ['enumValue'],
  Directives: ['directive'],
};

export function SearchPanel({ resultsRef, text, onActive }: PanelProps): ReactNode {
  const [kind, setKind] = useState('All');
  const [deprecated, setDeprecated] = useState<SearchRequest['deprecated']>(
    usePreference('hidesDeprecated') ? 'never' : undefined,
  );

  const { searchRef } = useShell();

  const hasQuestion = text.trim() !== '' || kind !== 'All' || deprecated === 'only';

  const choose = (filter: string): void => {
    setKind(filter);
    searchRef.current?.focus();
  };
  return (
    // A click in the panel must not take the focus out of the search, which would close it.
    <div className="search-panel floating" tabIndex={-1}>
      <div className="search-filters row" role="group" aria-label="Search filters">
        {Object.keys(KIND_FILTERS).map((filter) => (
          <button
            key={filter}
            className="button quiet small"
            aria-pressed={filter === kind}
            onClick={() => choose(filter)}
          >
            {filter}
          </button>
        ))}
        <span className="spacer" />
        <select
          className="field small"
          aria-label="Deprecated items"
          value={deprecated ?? ''}
          onChange={({ target }) => setDeprecated((target.value || undefined) as typeof deprecated)}
        >
          <option value="">With deprecated</option>
          <option value="never">No deprecated</option>
          <option value="only">Only deprecated</option>
        </select>
      </div>
      {hasQuestion ? (
        <SearchResults
          resultsRef={resultsRef}
          text={text}
          kinds={KIND_FILTERS[kind]}
          deprecated={deprecated}
          onActive={onActive}
        />
      ) : (
        <p className="search-message">
          Ask in words, or type a name, its initials or a coordinate such as <code>Type.field</code>. Narrow with{' '}
          <code>returns:User</code>, <code>takes:ID</code> or <code>directive:deprecated</code>.
        </p>
      )}
    </div>
  );
}
