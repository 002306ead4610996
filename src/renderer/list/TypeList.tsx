import { useTopics } from '../hooks/useTopics';
import './TypeList.css';
import { memo, useCallback, useMemo, useState, type KeyboardEvent, type ReactNode, type RefObject } from 'react';
import { withoutViewParameters } from '../../state/navigation/address';
import { useAddress, useApp, usePreference, useTypeIndex } from '../hooks/useApp';
import { useAnalysis } from '../hooks/useAsync';
import { memberCoordinate } from '../../schema/coordinate';
import { rootOperation } from '../../schema/model';
import { useShell } from '../hooks/useShell';
import { Checkbox } from '../ui/controls/Checkbox';
import { useHref } from '../ui/text/links';
import { listRows, groupTypes } from './listRows';
import { TypeRows } from './TypeRows';

interface Props {
  readonly isDrawerOpen: boolean;
  readonly paneRef: RefObject<HTMLDivElement | null>;
}

/** On a phone the list is a drawer. Its rows start afresh as it opens, and so at the current type. */
export const TypeList = memo(function TypeList({ isDrawerOpen, paneRef }: Props): ReactNode {
  const { preferences, navigation, site } = useApp();
  const { typeListRef } = useShell();
  const typeIndex = useTypeIndex();
  const width = usePreference('listWidth');
  const hidesDeprecated = usePreference('hidesDeprecated');
  const hidesHelpers = usePreference('hidesPlumbing') && site.can.inspect;
  const view = useAddress((address) => (address.view === 'sdl' || address.view === 'map' ? address.view : 'schema'));
  const [filter, setFilter] = useState('');
  const [toggled, setToggled] = useState<readonly string[]>([]);
  const subgraph = useAddress((address) => address.subgraph);
  const included = useAnalysis(
    useCallback(async (analyser) => (subgraph === undefined ? undefined : analyser.typesIn(subgraph)), [subgraph]),
  );
  const topics = useTopics();
  const listsByTopic = usePreference('listsByTopic');
  const current = useAddress(({ coordinate, topic }) => {
    if (!coordinate) return topics?.find(({ name }) => name === topic)?.operations[0]?.coordinate;
    const { definition, member } = typeIndex.locate(coordinate);
    return member &&
      (topics?.length ? typeIndex.operationOf(definition) : rootOperation(typeIndex.head.roots, definition))
      ? memberCoordinate(definition, member)
      : definition;
  });
  // A filter searches names, which read best from A to Z.
  const shownTopics = listsByTopic && filter === '' ? topics : undefined;
  const options = useMemo(
    () => ({ filter, hidesDeprecated, hidesHelpers, groupsHelpers: site.can.inspect, included, topics: shownTopics }),
    [site, filter, hidesDeprecated, hidesHelpers, included, shownTopics],
  );
  const groups = useMemo(() => groupTypes(typeIndex, options), [typeIndex, options]);

  // Going to a type opens its topic.
  const [revealed, setRevealed] = useState<string>();
  if (shownTopics?.length && current && current !== revealed) {
    setRevealed(current);
    const [title] = [...groups].find(([, members]) => members.some(({ name }) => name === current)) ?? [];
    if (title !== undefined && !toggled.includes(`${title}:`)) setToggled([...toggled, `${title}:`]);
  }
  const rows = useMemo(() => listRows(typeIndex, groups, toggled, options), [typeIndex, groups, toggled, options]);
  const toggle = useCallback(
    (key: string): void =>
      setToggled((keys) => (keys.includes(key) ? keys.filter((one) => one !== key) : [...keys, key])),
    [],
  );

  const enterList = (event: KeyboardEvent): void => {
    const first = rows.find((row) => 'name' in row);
    if (first === undefined || (event.key !== 'ArrowDown' && event.key !== 'Enter')) return;
    event.preventDefault();
    typeListRef.current?.focus(rows.indexOf(first));
    if (event.key === 'Enter')
      navigation.navigate({ ...withoutViewParameters(navigation.store.getState()), view, coordinate: first.name });
  };

  return (
    <div ref={paneRef} className="type-list" style={{ width }}>
      <div className="type-list-head">
        <input
          className="field small spacer"
          type="search"
          aria-label="Filter types"
          placeholder="Filter, or -exclude"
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
          <TypeRows
            key={`${isDrawerOpen} ${filter} ${Boolean(shownTopics?.length)}`}
            rows={rows}
            view={view}
            onToggle={toggle}
          />
        )}
      </nav>
      {Boolean(topics?.length) && (
        <div className="type-list-order row" role="group" aria-label="Order of the list">
          {[true, false].map((isByTopic) => (
            <button
              key={String(isByTopic)}
              className="button quiet small"
              aria-pressed={listsByTopic === isByTopic}
              onClick={() => {
                setToggled([]);
                setRevealed(undefined);
                preferences.set({ listsByTopic: isByTopic });
              }}
            >
              {isByTopic ? 'By topic' : 'By kind'}
            </button>
          ))}
        </div>
      )}
      <div className="type-list-options row" role="group" aria-label="Hide">
        <span aria-hidden>Hide</span>
        <Checkbox
          isChecked={hidesDeprecated}
          onChange={(isOn) => preferences.set({ hidesDeprecated: isOn })}
          hint="Hide deprecated members, here and on type pages"
        >
          Deprecated
        </Checkbox>
        {site.can.inspect && (
          <Checkbox
            isChecked={hidesHelpers}
            onChange={(isOn) => preferences.set({ hidesPlumbing: isOn })}
            hint="Hide connections, edges, payloads, single-use inputs, and generated filters and aggregates"
          >
            Helper types
          </Checkbox>
        )}
      </div>
    </div>
  );
});
