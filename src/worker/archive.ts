import { openFile } from '../read/files/openFile';
import { exportArchive, importArchive } from '../storage/archive';

export async function exportAll(): Promise<{ blob: Blob; damagedCount: number }> {
  const { text, damagedCount } = await exportArchive();
  return { blob: new Blob([text], { type: 'application/json' }), damagedCount };
}

export async function importFile(file: File): Promise<number> {
  return importArchive(openFile({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) }).json);
}
