import { readFiles } from '../read/readFiles';
import type { Reading } from '../schema/note';
import { readSnapshot } from '../storage/snapshots';

import { upgradeStoredFile } from './upgradeStoredFile';

/** Reads a snapshot afresh from the files that were received. It was saved only if it opened, or the user chose "Open the rest". */
export async function snapshotReading(id: string): Promise<Reading> {
  const { record, files } = await readSnapshot(id);
  return readFiles(files.map(upgradeStoredFile), { unasked: record.unasked, skipsBroken: true });
}
