import { isObject } from '../common/data/json';
import { refuseOversized } from '../common/errors/limits';
import type { SourceFile } from '../common/sources/source';
import type { Reading } from '../schema/note';
import { mayHideJson, openFile, type OpenedFile } from './files/openFile';
import { serviceSdlIn, unwrapJson } from './files/unwrapJson';
import { readJson } from './introspection/readJson';
import type { ReadOptions } from './readAnyFiles';
import { finishDraft } from './repairs/finishDraft';

/**
 * Reads one introspection result, or SDL in any number of files. It decides by content, and fails
 * only with a `ProblemError`.
 */
export async function readFiles(files: readonly SourceFile[], options: ReadOptions = {}): Promise<Reading> {
  return readOpenedFiles(await openFiles(files), options);
}

export function openFiles(files: readonly SourceFile[]): Promise<OpenedFile[]> {
  refuseOversized(files.map(({ name, bytes }) => ({ name, size: bytes.length })));
  return Promise.all(files.map((file) => findJson(openFile(file))));
}

/** Nearly every reply is a plain result, so the search for one loads only when it is needed. */
export async function findJson(file: OpenedFile): Promise<OpenedFile> {
  return mayHideJson(file) ? (await import('./files/recoverJson')).recoverJson(file) : file;
}

/** Endpoints send one plain result, so the code for all else stays off their way to the first paint. */
export async function readOpenedFiles(files: readonly OpenedFile[], options: ReadOptions): Promise<Reading> {
  const [file] = files;
  if (file && files.length === 1 && !file.remark && isObject(unwrapJson(file.json)) && !serviceSdlIn(file.json)) {
    const { draft, mayHaveRounded } = readJson(file, options.unasked ?? []);
    if (!mayHaveRounded) return finishDraft(draft);
  }
  return (await import('./readAnyFiles')).readAnyFiles(files, options);
}
