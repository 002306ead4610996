import { memo, type ReactNode } from 'react';
import type { EntryKind } from '../../analysis/search/searchEntries';
import type { SearchRequest } from '../../analysis/search/SearchIndex';
import { useShell } from '../hooks/useShell';

export type Filters = Pick<SearchRequest, 'kinds' | 'deprecated'>;

const KINDS: Readonly<Record<string, readonly EntryKind[] | undefined>> = {
  All: undefined,
  Types: ['object', 'interface', 'union', 'enum', 'input', 'scalar'],
  Fields: ['field'],
  Arguments: ['argument'],
  'Input fields': ['inputField'],
  'Enum values': ['enumValue'],
  Directives: ['directive'],
};

interface Props {
  readonly filters: Filters;
  readonly onChange: (filters: Filters) => void;
}

export const SearchFilters = memo(function SearchFilters({ filters, onChange }: Props): ReactNode {
  const { searchRef } = useShell();
  return (
    <div className="search-filters row" role="group" aria-label="Search filters">
      {Object.entries(KINDS).map(([label, kinds]) => (
        <button
          key={label}
          className="button quiet small"
          aria-pressed={kinds === filters.kinds}
          onClick={() => {
            onChange({ ...filters, kinds });
            searchRef.current?.focus();
          }}
        >
          {label}
        </button>
      ))}
      <span className="spacer" />
      <select
        className="field small"
        aria-label="Deprecated items"
        value={filters.deprecated ?? ''}
        onChange={({ target }) =>
          onChange({ ...filters, deprecated: (target.value || undefined) as Filters['deprecated'] })
        }
      >
        <option value="">With deprecated</option>
        <option value="never">No deprecated</option>
        <option value="only">Only deprecated</option>
      </select>
    </div>
  );
});
