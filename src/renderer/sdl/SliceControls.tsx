import { CopyWithOperations } from '../schema/type/CopyWithOperations';
import { rootOperation } from '../../schema/model';
import { useId, useMemo, useState, type ReactNode } from 'react';
import { isBuiltInName } from '../../schema/builtIns';
import { memberCoordinate, sliceCoordinates } from '../../schema/coordinate';
import type { TypeIndex } from '../../schema/TypeIndex';
import { useAddress, useApp, useTypeIndex } from '../hooks/useApp';

const SUGGESTION_COUNT = 30;
const DEPTHS = [0, 1, 2, 3, 4, 5];

/** Picks types and root fields, to show with what they depend on. */
export function SliceControls(): ReactNode {
  const { navigate } = useApp().navigation;
  const typeIndex = useTypeIndex();
  const { slice, depth, coordinate } = useAddress();
  const [typed, setTyped] = useState<string>();
  const listId = useId();
  const text = typed ?? slice ?? '';
  const suggestions = useMemo(
    () =>
      typed === undefined
        ? []
        : suggest(typeIndex, typed.replace(/.*,/, ''), coordinate).map((last) => typed.replace(/[^,]*$/, '') + last),
    [typeIndex, typed, coordinate],
  );

  const apply = (given: string): void => {
    const wanted = sliceCoordinates(given).join(',');
    setTyped(undefined);
    if (wanted !== (slice ?? '')) navigate({ slice: wanted || undefined }, 'replace');
  };

  return (
    <span className="row">
      <label className="choice" htmlFor={`${listId}-box`}>
        Slice
      </label>
      <input
        id={`${listId}-box`}
        className="field small"
        placeholder="Type or Query.field"
        title="Types and fields, with commas between them, and everything that they depend on"
        size={Math.min(40, Math.max(17, text.length))}
        list={listId}
        spellCheck={false}
        autoComplete="off"
        value={text}
        onFocus={() => setTyped(text)}
        // Picking a suggestion is the one change that is not an InputEvent of typing.
        onChange={({ target, nativeEvent }) =>
          /^(?:insert(?!Replacement)|delete)/.test((nativeEvent as InputEvent).inputType ?? '')
            ? setTyped(target.value)
            : apply(target.value)
        }
        onKeyDown={({ key }) => key === 'Enter' && apply(text.trim())}
        onBlur={() => apply(text.trim())}
      />
      <datalist id={listId}>
        {suggestions.map((suggestion) => (
          <option key={suggestion} value={suggestion} />
        ))}
      </datalist>
      {slice !== undefined && (
        <select
          className="field small"
          aria-label="Depth of the slice"
          value={depth ?? ''}
          onChange={({ target }) => navigate({ depth: target.value ? Number(target.value) : undefined }, 'replace')}
        >
          <option value="">Any depth</option>
          {[...new Set([...DEPTHS, depth ?? 0])].map((level) => (
            <option key={level} value={level}>
              Depth {level}
            </option>
          ))}
        </select>
      )}
      {slice !== undefined && typeIndex.kindOf(slice) === 'object' && !rootOperation(typeIndex.head.roots, slice) && (
        <CopyWithOperations type={slice} />
      )}
    </span>
  );
}

/** The current place comes first, since it is what people most often want to send. */
function suggest(typeIndex: TypeIndex, typed: string, current: string | undefined): string[] {
  const rootFields = Object.values(typeIndex.head.roots).flatMap(
    (root) => typeIndex.definition(root)?.members.map(({ name }) => memberCoordinate(root, name)) ?? [],
  );
  const types = typeIndex.entries.map(({ name }) => name).filter((name) => !isBuiltInName(name));
  const text = typed.trim().toLowerCase();
  const found = [...(current ? [current] : []), ...types, ...rootFields].filter((name) =>
    name.toLowerCase().includes(text),
  );
  const leading = found.filter((name) => name.toLowerCase().startsWith(text));
  return [...new Set([...leading, ...found])].slice(0, SUGGESTION_COUNT);
}
