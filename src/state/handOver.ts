import { ProblemError } from '../common/problem';
import { formatBytes } from '../common/wording';
import { say, sayProblem } from './toast';

/** Call it inside the click: Safari allows a write only there, and so takes a promise. */
export async function copy(what: string, text: string | Promise<string>, warning?: string): Promise<void> {
  const blob = Promise.resolve(text).then((ready) => new Blob([ready], { type: 'text/plain' }));
  try {
    const [{ size }] = await Promise.all([blob, writeClipboard(blob)]);
    if (warning === undefined) say(`Copied ${what}${size < 1000 ? '' : ` (${formatBytes(size)})`}`);
    else say(`Copied ${what}. ${warning}`, 'warning');
  } catch (error) {
    sayProblem(error);
  }
}

export function download(name: string, blob: Blob): void {
  const link = Object.assign(document.createElement('a'), { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  say(`Downloaded ${name} (${formatBytes(blob.size)})`);
}

/** A file's name, less its extension, from a label that may be a URL or the name of another file. */
export function fileStem(label: string): string {
  const stem = label.replace(/\/.*|\.(?:json|graphqls?|gqls?|txt)$/is, '');
  return (
    stem
      .replace(/[^\w.-]+/g, '-')
      .replace(/^[.-]+|-$/g, '')
      .toLowerCase() || 'schema'
  );
}

async function writeClipboard(blob: Promise<Blob>): Promise<void> {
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
