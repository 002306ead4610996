import './SearchBox.css';
import { useCallback, useRef, useState, type FocusEvent, type KeyboardEvent, type ReactNode } from 'react';
import { useAfterPaint } from '../hooks/useAfterPaint';
import { useShell } from '../hooks/useShell';
import { Icon } from '../ui/Icon';
import { lazyValue } from '../ui/lazy';
import { Boundary } from '../ui/states/Boundary';
import type { PanelProps, ResultsHandle } from './SearchPanel';

const usePanel = lazyValue(() => import('./SearchPanel'));

export function SearchBox(): ReactNode {
  const { searchRef: input, focusMain } = useShell();
  const [text, setText] = useState('');
  const [isOpen, setIsOpen] = useState(false);
  const results = useRef<ResultsHandle>(null);
  // An Enter that comes before the panel's code still counts.
  const earlyEnter = useRef<KeyboardEvent>(undefined);
  const resultsRef = useCallback((handle: ResultsHandle | null): void => {
    results.current = handle;
    if (handle === null || earlyEnter.current === undefined) return;
    handle.onKeyDown(earlyEnter.current);
    earlyEnter.current = undefined;
  }, []);
  const passKey = (event: KeyboardEvent): void => {
    const isEarly = results.current === null && event.key === 'Enter' && isOpen && text.trim() !== '';
    earlyEnter.current = isEarly ? event : undefined;
    results.current?.onKeyDown(event);
  };
  const [activeId, setActiveId] = useState<string>();
  const isPainted = useAfterPaint();

  const closeOnLeaving = ({ currentTarget, relatedTarget }: FocusEvent): void => {
    if (currentTarget.contains(relatedTarget)) return;
    earlyEnter.current = undefined;
    setIsOpen(false);
  };
  const onKeyDown = ({ key }: KeyboardEvent): void => {
    if (key === 'Escape') input.current?.focus();
    if (key === 'Escape' && !isOpen) focusMain();
    if (key === 'Escape' || key === 'ArrowDown') setIsOpen(key === 'ArrowDown');
  };

  return (
    <div className="search" role="search" onBlur={closeOnLeaving} onKeyDown={onKeyDown}>
      <Icon name="search" />
      <input
        ref={input}
        className="field"
        role="combobox"
        aria-label="Search schema"
        aria-autocomplete="list"
        aria-expanded={activeId !== undefined}
        aria-controls="search-results"
        aria-activedescendant={activeId}
        placeholder="Search schema"
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        value={text}
        onKeyDown={passKey}
        onFocus={() => setIsOpen(true)}
        onClick={() => setIsOpen(true)}
        onChange={(event) => {
          setText(event.target.value);
          setIsOpen(true);
        }}
      />
      <kbd aria-hidden>/</kbd>
      <Boundary resetKey={isOpen}>
        {isPainted && <Panel resultsRef={resultsRef} text={text} isOpen={isOpen} onActive={setActiveId} />}
      </Boundary>
    </div>
  );
}

/** Its code loads after the first paint, and so is there before the first key. */
function Panel({ isOpen, ...props }: PanelProps & { readonly isOpen: boolean }): ReactNode {
  const panel = usePanel();
  return isOpen && panel && <panel.SearchPanel {...props} />;
}
