import './FieldPicker.css';
import { useCallback, useMemo, useState, type KeyboardEvent, type ReactNode, type RefObject } from 'react';
import { useStore } from 'zustand/react';
import { operationNamed, tryParseDocument } from '../../../analysis/operations/documents';
import { pickerRows } from '../../../analysis/operations/pickerRows';
import { capitalize } from '../../../common/text/wording';
import { OPERATIONS, type Operation } from '../../../schema/model';
import type { DraftEditor } from '../../../state/run/draftEditor';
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
      style={{ width: usePreference('listWidth') }}
    >
      {run && <FieldTree draft={run.draft} />}
    </div>
  );
}

function FieldTree({ draft }: { readonly draft: DraftEditor }): ReactNode {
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
  const undoOnKey = (event: KeyboardEvent): void => {
    const key = event.key.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y')) return;
    // The browser would also undo, in the editor that was last typed in.
    event.preventDefault();
    undoRef.current?.(key === 'y' || event.shiftKey);
  };

  return (
    <>
      <div className="type-list-head">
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
      <div className="picker-rows scroller" onKeyDown={undoOnKey}>
        {rows.length === 0 && <p className="type-list-none faint">No field has such a name.</p>}
        <Blocks items={rows} itemHeight={34}>
          {(row) => (
            <PickerLine
              key={row.id}
              row={row}
              isWaiting={parsed === undefined}
              onTick={(tick) => draft.tick(tick, schema)}
              onToggle={() => setOpened(new Map(opened).set(row.id, !row.isOpen))}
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
