import './TypeList.css';
import { useMemo, useState, type KeyboardEvent, type ReactNode } from 'react';
import { preferences } from '../../state/preferences';
import { Checkbox } from '../ui/controls/Checkbox';
import { useHref } from '../ui/links';
import { useCatalog, usePreference } from '../hooks/useSession';
import { listRows } from './listRows';
import { TypeRows } from './TypeRows';

/** On a phone the list is a drawer. Its rows start afresh as it opens, and so at the current type. */
export function TypeList({ isDrawerOpen }: { readonly isDrawerOpen: boolean }): ReactNode {
  const catalog = useCatalog();
  const width = usePreference('listWidth');
  const hidesDeprecated = usePreference('hidesDeprecated');
  const hidesPlumbing = usePreference('hidesPlumbing');
  const [filter, setFilter] = useState('');
  const [closedGroups, setClosedGroups] = useState<readonly string[]>([]);
  const rows = useMemo(
    () => listRows(catalog, { filter, closedGroups, hidesDeprecated, hidesPlumbing }),
    [catalog, filter, closedGroups, hidesDeprecated, hidesPlumbing],
  );
  const toggle = (title: string): void =>
    setClosedGroups(
      closedGroups.includes(title) ? closedGroups.filter((one) => one !== title) : [...closedGroups, title],
    );

  return (
    <div className="type-list" style={{ width }}>
      <div className="type-list-head">
        <input
          className="field small spacer"
          type="search"
          aria-label="Filter types"
          placeholder="Filter types"
          spellCheck={false}
          value={filter}
          onChange={(event) => setFilter(event.target.value)}
          onKeyDown={enterList}
        />
        <a className="button quiet small" href={useHref('schema')}>
          Overview
        </a>
      </div>
      <nav aria-label="Types">
        {rows.length === 0 ? (
          <p className="type-list-none faint">No type has such a name.</p>
        ) : (
          <TypeRows key={`${isDrawerOpen} ${filter}`} rows={rows} onToggle={toggle} />
        )}
      </nav>
      <div className="type-list-options row" role="group" aria-label="Hide">
        <span aria-hidden>Hide</span>
        <Checkbox
          isChecked={hidesDeprecated}
          onChange={(isOn) => preferences.setState({ hidesDeprecated: isOn })}
          hint="Hide deprecated members, here and on type pages"
        >
          Deprecated
        </Checkbox>
        <Checkbox
          isChecked={hidesPlumbing}
          onChange={(isOn) => preferences.setState({ hidesPlumbing: isOn })}
          hint="Hide Relay’s connection, edge and PageInfo types"
        >
          Relay types
        </Checkbox>
      </div>
    </div>
  );
}

function enterList(event: KeyboardEvent<HTMLInputElement>): void {
  if (event.key !== 'ArrowDown' && event.key !== 'Enter') return;
  event.preventDefault();
  const first = document.querySelector<HTMLElement>('.type-rows a');
  first?.focus();
  if (event.key === 'Enter') first?.click();
}
