import { createRef, useEffect, useState, type ReactNode } from 'react';
import { isTyping } from '../../ui/keys';
import { lazyComponent } from '../../ui/lazy';
import { focusSearch } from '../../search/SearchBox';

const ShortcutTable = lazyComponent(async () => (await import('./ShortcutTable')).ShortcutTable);

const dialog = createRef<HTMLDialogElement>();

export function showShortcuts(): void {
  dialog.current?.showModal();
}

/** The keys that work on every screen, and the dialog that lists all keys. */
export function Shortcuts(): ReactNode {
  const [isOpen, setIsOpen] = useState(false);
  useEffect(() => {
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);
  return (
    <dialog
      ref={dialog}
      className="shortcuts floating"
      aria-label="Keyboard shortcuts"
      closedby="any"
      onToggle={({ newState }) => setIsOpen(newState === 'open')}
    >
      {isOpen && <ShortcutTable onClose={() => dialog.current?.close()} />}
    </dialog>
  );
}

function onKeyDown(event: KeyboardEvent): void {
  const isModified = (event.metaKey || event.ctrlKey) && !event.altKey;
  const isPlain = !isModified && !isTyping(event);
  const action =
    (isModified && event.key === 'k') || (isPlain && event.key === '/')
      ? focusSearch
      : isPlain && event.key === '?'
        ? showShortcuts
        : undefined;
  if (action === undefined) return;
  event.preventDefault();
  action();
}
