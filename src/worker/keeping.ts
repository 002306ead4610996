import { fingerprint } from '../printer/fingerprint';
import { readFiles } from '../read/readFiles';
import type { Reading } from '../schema/note';
import { packReading, type Pack } from '../schema/pack';
import type { SourceFile } from '../common/source';
import type { SourceRecord } from '../storage/records';
import { readSnapshot, saveLoad, type Saved } from '../storage/snapshots';
import { lastLoad } from './lastLoad';

/** Stores what this worker last loaded. */
export function keepLoad(source: SourceRecord): Promise<Saved> {
  const { reading, files, unasked } = lastLoad();
  return saveLoad({ source, files, unasked, pack: packReading(reading), fingerprint: fingerprint(reading.schema) });
}

export async function snapshotReading(id: string): Promise<Reading> {
  const { record, files } = await readSnapshot(id);
  return readFiles(files, record.unasked);
}

export async function snapshotPack(id: string): Promise<Pack> {
  return packReading(await snapshotReading(id));
}

export async function snapshotFiles(id: string): Promise<SourceFile[]> {
  return (await readSnapshot(id)).files;
}
