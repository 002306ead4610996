import { refuseOversized } from '../common/errors/limits';
import { ProblemError } from '../common/errors/problem';
import type { SourceFile } from '../common/sources/source';
import { withoutEnvelope } from '../read/files/schemaBody';
import type { ReadOptions } from '../read/readAnyFiles';
import { openFiles, readOpenedFiles } from '../read/readFiles';
import type { Reading } from '../schema/note';

export async function readBrowserFiles(
  chosen: readonly File[],
  options: ReadOptions = {},
): Promise<{ reading: Reading; files: SourceFile[] }> {
  refuseOversized(chosen);
  const files = await Promise.all(chosen.map(bytesOf));
  const opened = await openFiles(files);
  return {
    reading: await readOpenedFiles(opened, options),
    files: opened.map((one, index) => withoutEnvelope(files[index] as SourceFile, one)),
  };
}

export async function bytesOf(file: File): Promise<SourceFile> {
  try {
    return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
  } catch {
    throw new ProblemError({
      title: `${file.name} could not be read.`,
      advice: 'If it changed since you chose it, choose it again.',
    });
  }
}
