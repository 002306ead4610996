import { isTyping } from '../../ui/controls/keys';
import { usePickerRows, ROW_HEIGHT } from './usePickerRows';
import type { Run } from '../../../state/run/run';
import './FieldPicker.css';
import { useCallback, useMemo, useState, type KeyboardEvent, type ReactNode, type RefObject } from 'react';
import { useStore } from 'zustand/react';
import { operationNamed, tryParseDocument } from '../../../analysis/operations/documents';
import { pickerRows, type PickerRow } from '../../../analysis/operations/pickerRows';
import { capitalize } from '../../../common/text/wording';
import { OPERATIONS, type Operation } from '../../../schema/model';
import type { OpenSchema } from '../../../state/source/OpenSchema';
import { useApp, usePreference, useTypeIndex } from '../../hooks/useApp';
import { useAnalysis, useAsync } from '../../hooks/useAsync';
import { useShell } from '../../hooks/useShell';
import { Blocks } from '../../ui/deferred/Blocks';
import { PickerLine } from './PickerLine';

interface Props {
  readonly open: OpenSchema;
  readonly paneRef: RefObject<HTMLDivElement | null>;
}

const NO_DOCUMENT = { kind: 'Document', definitions: [] } as const;

/** In Run, a tree of fields in place of the type list. */
export function FieldPicker({ open: { source }, paneRef }: Props): ReactNode {
  const { openRun } = useApp();
  const { value: run } = useAsync(useCallback(() => openRun(source), [openRun, source]));
  return (
    <div
      ref={paneRef}
      className="type-list field-picker"
      role="region"
      aria-label="Field picker"
      style={{ width: usePreference('pickerWidth') }}
    >
      {run && <FieldTree run={run} />}
    </div>
  );
}

function FieldTree({ run: { draft, send } }: { readonly run: Run }): ReactNode {
  const typeIndex = useTypeIndex();
  const { undoRef } = useShell();
  const { query, operationName } = useStore(draft.store);
  const possible = useAnalysis(useCallback((analyser) => analyser.possibleTypes(), []));
  const [filter, setFilter] = useState('');
  const [opened, setOpened] = useState<ReadonlyMap<string, boolean>>(new Map());
  const schema = useMemo(
    () => ({ roots: typeIndex.head.roots, lookup: (name: string) => typeIndex.definition(name) }),
    [typeIndex],
  );

  // While the text does not parse, the tree stays as it last was.
  const parsed = useMemo(() => tryParseDocument(query), [query]);
  const [document, setDocument] = useState(parsed ?? NO_DOCUMENT);
  if (parsed !== undefined && parsed !== document) setDocument(parsed);

  const roots = OPERATIONS.filter((operation) => schema.roots[operation] !== undefined);
  const [root, pickRoot] = useRoot(operationNamed(document, operationName)?.operation, roots[0] ?? 'query');
  const rows = useMemo(
    () =>
      pickerRows(document, schema, {
        root,
        operationName,
        filter,
        opened,
        possibleTypes: (name) => possible?.get(name) ?? [],
      }),
    [document, schema, root, operationName, filter, opened, possible],
  );
  const toggle = (row: PickerRow): void => setOpened(new Map(opened).set(row.id, !row.isOpen));
  const { scroller, onKeyDown: moveOnKey } = usePickerRows(rows, toggle);
  const onKeyDown = (event: KeyboardEvent): void => {
    const key = event.key.toLowerCase();
    if (!(event.ctrlKey || event.metaKey)) return moveOnKey(event);
    if (key === 'enter' && !event.repeat) void send();
    if ((key !== 'z' && key !== 'y') || isTyping(event.nativeEvent)) return;
    // The browser would also undo, in the editor that was last typed in.
    event.preventDefault();
    undoRef.current?.(key === 'y' || event.shiftKey);
  };

  return (
    <>
      <div className="type-list-head" onKeyDown={onKeyDown}>
        <select
          className="field small"
          aria-label="Root"
          value={root}
          onChange={({ target }) => pickRoot(target.value as Operation)}
        >
          {roots.map((one) => (
            <option key={one} value={one}>
              {capitalize(one)}
            </option>
          ))}
        </select>
        <input
          className="field small spacer"
          type="search"
          aria-label="Filter fields"
          placeholder="Filter"
          spellCheck={false}
          value={filter}
          onChange={({ target }) => setFilter(target.value)}
        />
      </div>
      {parsed === undefined && <p className="type-list-none faint">Waiting until the operation parses.</p>}
      <div ref={scroller} className="picker-rows scroller" onKeyDown={onKeyDown}>
        {rows.length === 0 && <p className="type-list-none faint">No field has such a name.</p>}
        <Blocks items={rows} itemHeight={ROW_HEIGHT}>
          {(row) => (
            <PickerLine
              key={row.id}
              row={row}
              isWaiting={parsed === undefined}
              onTick={(tick) => draft.tick(tick, schema)}
              onToggle={() => toggle(row)}
            />
          )}
        </Blocks>
      </div>
    </>
  );
}

/** The root follows the operation that is written, until the reader picks another. */
function useRoot(written: Operation | undefined, first: Operation): [Operation, (root: Operation) => void] {
  const [picked, setPicked] = useState<{ readonly root: Operation; readonly beside?: Operation }>();
  const root = (picked?.beside === written ? picked?.root : undefined) ?? written ?? first;
  return [root, (other) => setPicked({ root: other, beside: written })];
}
