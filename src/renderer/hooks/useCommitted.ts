import {
  useEffectEvent,
  useLayoutEffect,
  useState,
  type ChangeEvent,
  type FocusEvent,
  type KeyboardEvent,
} from 'react';

type Box = HTMLInputElement | HTMLTextAreaElement;

interface BoxProps {
  readonly value: string;
  readonly onChange: (event: ChangeEvent<Box>) => void;
  readonly onBlur: (event: FocusEvent<Box>) => void;
  readonly onKeyDown: (event: KeyboardEvent<Box>) => void;
}

/**
 * The props of a text box whose text takes effect on Enter or on leaving, never for each key. Until
 * the user types, it follows `value`, so it never writes an old value back. When `subject` changes,
 * what was typed goes to the subject that it was typed for.
 */
export function useCommitted(value: string, onCommit: (text: string) => void, subject?: string): BoxProps {
  const [typed, setTyped] = useState<{ readonly text: string; readonly commit: () => void }>();
  const commit = (): void => {
    if (typed !== undefined && typed.text !== value) typed.commit();
    setTyped(undefined);
  };
  const leaveSubject = useEffectEvent(commit);
  // oxlint-disable-next-line react/set-state-in-effect -- the text must leave the box before the next key
  useLayoutEffect(() => leaveSubject(), [subject]);
  return {
    value: typed?.text ?? value,
    onChange: ({ target: { value: text } }) => setTyped({ text, commit: () => onCommit(text) }),
    onBlur({ target }) {
      // Someone who goes to another window to copy the rest of a URL has not left its box.
      if (target.inputMode !== 'url' || document.hasFocus()) commit();
    },
    onKeyDown({ key, ctrlKey, metaKey, currentTarget }) {
      if (key === 'Enter' && (currentTarget instanceof HTMLInputElement || ctrlKey || metaKey)) commit();
    },
  };
}
