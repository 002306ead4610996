import { ProblemError } from '../common/errors/problem';

/** Call it inside the click. */
export async function writeClipboard(text: Promise<string>): Promise<void> {
  // This is the quick way: a blob goes to the browser's main process and back before it is written.
  const asText = text.then((ready) => navigator.clipboard.writeText(ready));
  try {
    await Promise.any([asText, writeIfRefused(asText, text)]);
  } catch {
    copyByCommand(await text);
  }
}

/** Safari allows a write only inside the click, and Firefox for a few seconds after it. Both take a promise there. */
async function writeIfRefused(attempt: Promise<void>, text: Promise<string>): Promise<void> {
  const blob = attempt.then(
    () => Promise.reject(new Error('It has been written.')),
    async () => new Blob([await text], { type: 'text/plain' }),
  );
  blob.catch(() => undefined);
  await navigator.clipboard.write([new ClipboardItem({ 'text/plain': blob })]);
}

/** A page on plain http has no `navigator.clipboard`. */
function copyByCommand(text: string): void {
  const fill = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
  };
  document.addEventListener('copy', fill);
  const isCopied = document.execCommand('copy');
  document.removeEventListener('copy', fill);
  if (!isCopied) {
    throw new ProblemError({
      title: 'The browser would not write to the clipboard.',
      advice: 'Allow it in this site’s settings and try again, or use Download.',
    });
  }
}
