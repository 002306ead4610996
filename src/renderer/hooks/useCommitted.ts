import { useState, type ChangeEvent, type FocusEvent, type KeyboardEvent } from 'react';

type Box = HTMLInputElement | HTMLTextAreaElement;

interface BoxProps {
  readonly value: string;
  readonly onChange: (event: ChangeEvent<Box>) => void;
  readonly onBlur: (event: FocusEvent<Box>) => void;
  readonly onKeyDown: (event: KeyboardEvent<Box>) => void;
}

/**
 * The props of a text box whose text takes effect on Enter or on leaving, never for each key. Until
 * the user types, it follows `value`, so it never writes an old value back.
 */
export function useCommitted(value: string, onCommit: (text: string) => void): BoxProps {
  const [typed, setTyped] = useState<string>();
  const commit = (): void => {
    if (typed !== undefined && typed !== value) onCommit(typed);
    setTyped(undefined);
  };
  return {
    value: typed ?? value,
    onChange: ({ target }) => setTyped(target.value),
    onBlur({ target }) {
      // Someone who goes to another window to copy the rest of a URL has not left its box.
      if (target.inputMode !== 'url' || document.hasFocus()) commit();
    },
    onKeyDown({ key, ctrlKey, metaKey, currentTarget }) {
      if (key === 'Enter' && (currentTarget instanceof HTMLInputElement || ctrlKey || metaKey)) commit();
    },
  };
}
