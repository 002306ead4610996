import type { Fact } from '../schema/model';
import type { Note, Reading } from '../schema/note';
import { ProblemError } from '../common/problem';
import type { SourceFile } from '../common/source';
import type { Draft } from './repairs/draft';
import { finishDraft } from './repairs/finishDraft';
import { MAX_BYTES, tooLarge } from './limits';
import { openFile, type OpenedFile } from './files/openFile';
import { readJson } from './introspection/readJson';
import type { TextFile } from './sdl/readSdl';
import { webPageTitle } from './files/serverErrors';

/**
 * Reads one introspection result, or SDL in any number of files. It decides by content, never by
 * name, and fails only with a `ProblemError`.
 */
export async function readFiles(files: readonly SourceFile[], unasked: readonly Fact[] = []): Promise<Reading> {
  refuseOversized(files.map(({ name, bytes }) => ({ name, size: bytes.length })));
  return readOpenedFiles(files.map(openFile), unasked);
}

export async function readOpenedFiles(files: readonly OpenedFile[], unasked: readonly Fact[]): Promise<Reading> {
  const filled = files.filter(({ text }) => /\S/.test(text));
  if (filled.length === 0) {
    throw new ProblemError({
      title: `${files.map(({ name }) => name).join(', ')} is empty.`,
      advice: 'Check that the command or download that wrote it succeeded, and open it again.',
    });
  }
  const draft = await readDraft(filled, unasked);
  for (const file of files) draft.notes.push(...notesOn(file, filled));
  return finishDraft(draft);
}

export function refuseOversized(files: readonly { readonly name: string; readonly size: number }[]): void {
  if (files.reduce((total, { size }) => total + size, 0) <= MAX_BYTES) return;
  throw new ProblemError(tooLarge(files.length === 1 ? (files[0]?.name ?? '') : 'This set of files'));
}

async function readDraft(files: readonly OpenedFile[], unasked: readonly Fact[]): Promise<Draft> {
  const sdl: TextFile[] = [];
  for (const file of files) {
    const content = await readContent(file, unasked);
    if (typeof content === 'string') sdl.push({ name: file.name, text: content });
    else if (files.length === 1) return content;
    else {
      throw new ProblemError({
        title: `${file.name} is an introspection result, which is a whole schema by itself.`,
        advice: 'Open it alone. Only SDL files can be opened together.',
      });
    }
  }
  // Endpoints send JSON, so the SDL reader stays off their way to the first paint.
  const { readSdl } = await import('./sdl/readSdl');
  return readSdl(sdl);
}

/** Gives the draft of an introspection result, or text to be read as SDL. */
async function readContent(file: OpenedFile, unasked: readonly Fact[]): Promise<Draft | string> {
  if (file.json !== undefined) return readJson(file, unasked);
  refuseOtherFormats(file);
  if (!/^\s*(?:\[|\{\s*(?:"|$))/.test(file.text)) return file.text;
  const { parseFlawedJson } = await import('./files/parseFlawedJson');
  return readJson({ ...file, json: parseFlawedJson(file.name, file.text) }, unasked);
}

function refuseOtherFormats({ name, text }: OpenedFile): void {
  const title = webPageTitle(text);
  if (title !== undefined) {
    throw new ProblemError({
      title: `${name} is a web page (HTML), not a schema.`,
      quote: title || undefined,
      advice: 'If you saved it from a code host, download the raw file. If it is a sign-in page, send credentials.',
    });
  }
  if (text.slice(0, 64).includes('\0')) {
    throw new ProblemError({
      title: `${name} is a binary file, not text.`,
      advice: 'If it is an archive, unpack it. Then open the introspection JSON or the SDL.',
    });
  }
}

function notesOn(file: OpenedFile, filled: readonly OpenedFile[]): Note[] {
  if (!filled.includes(file)) return [{ kind: 'skipped', message: `${file.name} is empty.` }];
  return file.remark === undefined ? [] : [{ kind: 'text', message: `${file.name}: ${file.remark}` }];
}
