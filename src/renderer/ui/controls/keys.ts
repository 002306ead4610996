export const MOD_KEY = /Mac|iPhone|iPad/.test(globalThis.navigator?.userAgent) ? '⌘' : 'Ctrl';

/** Whether an event happened where keys and pastes are the user's own text. */
export function isTyping({ target }: Event): boolean {
  const editable = 'input:not([type=checkbox]), textarea, select, [contenteditable=true]:not([aria-readonly=true])';
  // In an editor, a paste's target is the line or the token at the cursor.
  return target instanceof Element && target.closest(editable) !== null;
}

/** Where a key moves within a list of `count` rows, or nothing when it is not such a key. */
export function stepInList(key: string, index: number, count: number): number | undefined {
  const steps: Record<string, number> = {
    ArrowDown: 1,
    ArrowUp: -1,
    PageDown: 10,
    PageUp: -10,
    End: count,
    Home: -count,
  };
  const step = steps[key];
  return step === undefined ? undefined : Math.max(0, Math.min(count - 1, index + step));
}
