import { type Filters, SearchFilters } from './SearchFilters';
import './SearchPanel.css';
import { useState, type KeyboardEvent, type ReactNode, type Ref } from 'react';
import { usePreference } from '../hooks/useApp';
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

export function SearchPanel({ resultsRef, text, onActive }: PanelProps): ReactNode {
  const [filters, setFilters] = useState<Filters>({
    deprecated: usePreference('hidesDeprecated') ? 'never' : undefined,
  });
  const hasQuestion = text.trim() !== '' || filters.kinds !== undefined || filters.deprecated === 'only';
  return (
    // A click in the panel must not take the focus out of the search, which would close it.
    <div className="search-panel floating" tabIndex={-1}>
      <SearchFilters filters={filters} onChange={setFilters} />
      {hasQuestion ? (
        <SearchResults resultsRef={resultsRef} text={text} {...filters} onActive={onActive} />
      ) : (
        <p className="search-message">
          Ask in words, or type a name, its initials or a coordinate such as <code>Type.field</code>. Narrow with{' '}
          <code>returns:User</code>, <code>takes:ID</code> or <code>directive:deprecated</code>.
        </p>
      )}
    </div>
  );
}
