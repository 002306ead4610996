import { readFiles, refuseOversized } from '../read/readFiles';
import type { Reading } from '../schema/note';
import { ProblemError } from '../common/problem';
import type { SourceFile } from '../common/source';

export async function readBrowserFiles(chosen: readonly File[]): Promise<{ reading: Reading; files: SourceFile[] }> {
  refuseOversized(chosen);
  const files = await Promise.all(chosen.map(bytesOf));
  return { reading: await readFiles(files), files };
}

async function bytesOf(file: File): Promise<SourceFile> {
  try {
    return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
  } catch {
    throw new ProblemError({
      title: `${file.name} could not be read.`,
      advice: 'If it is a folder, open the files in it. If it changed since you chose it, choose it again.',
    });
  }
}
