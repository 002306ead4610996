import type { SourceFile } from '../../common/sources/source';
import { openFile } from '../../read/files/openFile';
import { withoutEnvelope } from '../../read/files/schemaBody';
import { findJson } from '../../read/readFiles';
import { exportArchive, importArchive } from '../../storage/archive';
import { liftBodies } from '../../storage/archiveBodies';
import { readSnapshot } from '../../storage/snapshots';

import { upgradeStoredFile } from '../upgradeStoredFile';

/** The work on stored snapshots that is too heavy for the page, and belongs to no open schema. */
export class LibraryJob {
  async files(id: string): Promise<SourceFile[]> {
    return (await readSnapshot(id)).files;
  }

  async exportAll(): Promise<{ blob: Blob; damagedCount: number }> {
    return exportArchive(async (file) =>
      isPlainResult(file) ? file : withoutEnvelope(file, await findJson(openFile(upgradeStoredFile(file)))),
    );
  }

  /** Gives the number of snapshots that were new. */
  async importFile(file: File): Promise<number> {
    const { rest, bodyOf } = liftBodies(new Uint8Array(await file.arrayBuffer()));
    return importArchive(openFile({ name: file.name, bytes: rest }).json, bodyOf);
  }
}

/** Nearly every snapshot is a server's own reply, which need not be parsed to know that. */
function isPlainResult({ bytes }: SourceFile): boolean {
  return new TextDecoder().decode(bytes.subarray(0, 20)).startsWith('{"data":{"__schema"') && bytes.at(-1) === 0x7d;
}
