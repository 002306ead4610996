import { mayHoldKey, type SourceId } from '../common/source';
import { plural } from '../common/wording';
import type { SnapshotRecord } from '../storage/records';
import * as stored from '../storage/sources';
import type { Comparison, Side } from '../worker/comparing';
import { inOwnThread } from '../worker/WorkerThread';
import { setAccess, setPlan } from './access';
import { download } from './handOver';
import { session } from './session';
import { announceWrite, markStored } from './storedSources';
import { say, sayProblem } from './toast';
import { writeItem } from './webStorage';

export type { Side, SnapshotRecord };
export type StoredSource = stored.StoredSource;

export async function listSources(): Promise<StoredSource[]> {
  const sources = await stored.listSources();
  if (sources.length > 0) markStored();
  return sources;
}

export function storedBytes(sources: readonly StoredSource[]): number {
  return sources.flatMap(({ snapshots }) => snapshots).reduce((total, snapshot) => total + snapshot.storedBytes, 0);
}

/** Its headers and its draft go with it. */
export function deleteSource(id: SourceId): void {
  change(async () => {
    await stored.deleteSource(id);
    setAccess(id, undefined);
    setPlan(id, undefined);
    writeItem('browser', `draft:${id}`, undefined);
  });
}

export function deleteSnapshot(snapshot: SnapshotRecord): void {
  // The count of changes may be about this snapshot.
  session.setState({ news: undefined });
  change(() => stored.deleteSnapshot(snapshot));
}

export function nameSnapshot(id: string, name: string): void {
  change(() => stored.nameSnapshot(id, name));
}

/** Gives the files as they were received. */
export function downloadSnapshot({ id, fingerprint, source }: SnapshotRecord): void {
  inOwnThread((thread) => thread.call('keeping', 'snapshotFiles', id)).then((files) => {
    for (const { name, bytes } of files) {
      const isJson = new TextDecoder().decode(bytes.subarray(0, 100)).trimStart().startsWith('{');
      download(
        source.startsWith('file:') ? name : `schema-${shortFingerprint(fingerprint)}.${isJson ? 'json' : 'graphql'}`,
        new Blob([bytes]),
      );
    }
  }, sayProblem);
}

export function shortFingerprint(fingerprint: string): string {
  return fingerprint.slice(0, 8);
}

export function compare(from: Side, to: Side, signal: AbortSignal): Promise<Comparison> {
  return inOwnThread((thread) => thread.call('comparing', 'compare', from, to), signal);
}

export function exportLibrary(sources: readonly StoredSource[]): void {
  inOwnThread((thread) => thread.call('archive', 'exportAll')).then(({ blob, damagedCount }) => {
    download(`schemascope-${new Date().toISOString().slice(0, 10)}.json`, blob);
    const risky = sources.filter(({ id }) => mayHoldKey(id)).map(({ label }) => label);
    const warnings = [
      risky.length > 0 &&
        `It holds no headers, but the URL of ${risky.join(', ')} may hold a key: check before you share it.`,
      damagedCount > 0 && `It leaves out ${plural(damagedCount, 'damaged snapshot')}.`,
    ].filter(Boolean);
    if (warnings.length > 0) say(`Exported. ${warnings.join(' ')}`, 'warning');
  }, sayProblem);
}

export function importLibrary(file: File): void {
  change(async () => {
    const added = await inOwnThread((thread) => thread.call('archive', 'importFile', file));
    say(
      added === 0 ? 'Nothing to import: this browser holds it all already.' : `Imported ${plural(added, 'snapshot')}`,
    );
  });
}

function change(work: () => Promise<void>): void {
  work().then(announceWrite, sayProblem);
}
