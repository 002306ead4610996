import { compareSchemas } from '../../analysis/changes/compareSchemas';
import { diffSdl, type DiffRun } from '../../analysis/changes/diffSdl';
import type { Change } from '../../analysis/changes/rules';
import type { SourceFile } from '../../common/source';
import { openFile } from '../../read/files/openFile';
import type { Schema } from '../../schema/model';
import { packReading, type Pack } from '../../schema/pack';
import { exportArchive, importArchive } from '../../storage/archive';
import { readSnapshot } from '../../storage/snapshots';
import { readBrowserFiles } from '../readBrowserFiles';
import { snapshotReading } from '../snapshotReading';

/** The id of a snapshot, or a file. */
export type Side = string | File;

export interface Comparison {
  readonly changes: readonly Change[];
  readonly diff: readonly DiffRun[];
}

/** The work on stored snapshots that is too heavy for the page. */
export class SnapshotReader {
  async pack(id: string): Promise<{ pack: Pack }> {
    return { pack: packReading(await snapshotReading(id)) };
  }

  async files(id: string): Promise<SourceFile[]> {
    return (await readSnapshot(id)).files;
  }

  async compare(from: Side, to: Side): Promise<Comparison> {
    const [before, after] = await Promise.all([schemaOf(from), schemaOf(to)]);
    return { changes: compareSchemas(before, after), diff: diffSdl(before, after) };
  }

  async exportAll(): Promise<{ blob: Blob; damagedCount: number }> {
    const { text, damagedCount } = await exportArchive();
    return { blob: new Blob([text], { type: 'application/json' }), damagedCount };
  }

  /** Gives the number of snapshots that were new. */
  async importFile(file: File): Promise<number> {
    return importArchive(openFile({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) }).json);
  }
}

async function schemaOf(side: Side): Promise<Schema> {
  return (typeof side === 'string' ? await snapshotReading(side) : (await readBrowserFiles([side])).reading).schema;
}
