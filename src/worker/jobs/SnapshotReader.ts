import { comparableForms } from '../../analysis/changes/comparableForms';
import { compareSchemas } from '../../analysis/changes/compareSchemas';
import { diffSdl, type DiffRun } from '../../analysis/changes/diffSdl';
import type { Change } from '../../analysis/changes/rules';
import type { SourceFile, SourceId } from '../../common/source';
import { openFile } from '../../read/files/openFile';
import { isIncomplete, type Reading } from '../../schema/note';
import { packReading, type Pack } from '../../schema/pack';
import { exportArchive, importArchive } from '../../storage/archive';
import { liftBodies } from '../../storage/archiveBodies';
import { cachePack } from '../../storage/saveLoad';
import { readSnapshot } from '../../storage/snapshots';
import { readBrowserFiles } from '../readBrowserFiles';
import { snapshotReading } from '../snapshotReading';

/** The id of a snapshot, or a file. */
export type Side = string | File;

export interface Comparison {
  readonly changes: readonly Change[];
  readonly diff: readonly DiffRun[];
  /** Whether one side lacks definitions that had syntax errors. */
  readonly isIncomplete: boolean;
}

/** The work on stored snapshots that is too heavy for the page. */
export class SnapshotReader {
  async pack(id: string, source: SourceId): Promise<{ pack: Pack }> {
    const pack = packReading(await snapshotReading(id));
    // The cache may be missing, or from another release.
    await cachePack(source, id, pack).catch(() => undefined);
    return { pack };
  }

  async files(id: string): Promise<SourceFile[]> {
    return (await readSnapshot(id)).files;
  }

  async compare(from: Side, to: Side, form?: string): Promise<Comparison> {
    const [before, after] = await Promise.all([readingOf(from), readingOf(to)]);
    const schemas = comparableForms(before, after, form);
    return {
      changes: compareSchemas(...schemas),
      diff: diffSdl(...schemas),
      isIncomplete: isIncomplete(before.notes) || isIncomplete(after.notes),
    };
  }

  async exportAll(): Promise<{ blob: Blob; damagedCount: number }> {
    return exportArchive();
  }

  /** Gives the number of snapshots that were new. */
  async importFile(file: File): Promise<number> {
    const { rest, bodyOf } = liftBodies(new Uint8Array(await file.arrayBuffer()));
    return importArchive(openFile({ name: file.name, bytes: rest }).json, bodyOf);
  }
}

async function readingOf(side: Side): Promise<Reading> {
  return typeof side === 'string' ? snapshotReading(side) : (await readBrowserFiles([side])).reading;
}
