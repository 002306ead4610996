import { usePreparedSearch } from './usePreparedSearch';
import './SearchBox.css';
import { useRef, useState, type FocusEvent, type KeyboardEvent, type ReactNode } from 'react';
import { useShell } from '../hooks/useShell';
import { Icon } from '../ui/controls/Icon';
import { Boundary } from '../ui/states/Boundary';
import { SearchPanel, type ResultsHandle } from './SearchPanel';

export function SearchBox(): ReactNode {
  const { searchRef: input, focusMain } = useShell();
  const [text, setText] = useState('');
  const [isOpen, setIsOpen] = useState(false);
  const results = useRef<ResultsHandle>(null);

  const [activeId, setActiveId] = useState<string>();

  usePreparedSearch(isOpen);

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
        onKeyDown={(event) => results.current?.onKeyDown(event)}
        onFocus={() => setIsOpen(true)}
        onClick={() => setIsOpen(true)}
        onChange={(event) => {
          setText(event.target.value);
          setIsOpen(true);
        }}
      />
      <kbd aria-hidden>/</kbd>
      <Boundary resetKey={isOpen}>
        {isOpen && <SearchPanel resultsRef={results} text={text} onActive={setActiveId} />}
      </Boundary>
    </div>
  );
}
