/** Where the focus goes when the control that had it is about to leave the page. */
export function focusMain(): void {
  document.querySelector('main')?.focus();
}
