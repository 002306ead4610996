import './SearchBox.css';
import { useRef, useState, type FocusEvent, type KeyboardEvent, type ReactNode } from 'react';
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
  const resultsRef = useRef<ResultsHandle>(null);
  const [activeId, setActiveId] = useState<string>();
  const isPainted = useAfterPaint();

  const closeOnLeaving = ({ currentTarget, relatedTarget }: FocusEvent): void => {
    if (!currentTarget.contains(relatedTarget)) setIsOpen(false);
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
        onKeyDown={(event) => resultsRef.current?.onKeyDown(event)}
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
