import { ProblemError } from '../common/errors/problem';

/** Call it inside the click: Safari allows a write only there, and so takes a promise. */
export async function writeClipboard(blob: Promise<Blob>): Promise<void> {
  try {
    await navigator.clipboard.write([new ClipboardItem({ 'text/plain': blob })]);
  } catch {
    copyByCommand(await (await blob).text());
  }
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
