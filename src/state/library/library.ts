import * as v from 'valibot';
import { createStore } from 'zustand/vanilla';
import { scoped } from '../../common/abort';
import { once } from '../../common/once';
import { ProblemError, type Problem } from '../../common/problem';
import { DEMO, type SourceId } from '../../common/source';
import { plural } from '../../common/wording';
import type { Platform } from '../../platform/Platform';
import type { Pack } from '../../schema/pack';
import * as deleting from '../../storage/deleteSnapshots';
import type { Deletion } from '../../storage/deleteSnapshots';
import type { SnapshotRecord, CredentialKind } from '../../storage/records';
import * as snapshots from '../../storage/snapshots';
import * as sources from '../../storage/sources';
import type { StoredSource } from '../../storage/sources';
import type { Comparison, Side } from '../../worker/jobs/SnapshotReader';
import type { Workers } from '../../worker/workers';
import type { ReadonlyStore } from '../ReadonlyStore';
import type { Toasts } from '../toasts';

export type { Side, SnapshotRecord, StoredSource };

/** A snapshot, ready to show. */
export interface StoredCopy {
  readonly id: string;
  readonly pack: Pack;
  readonly details: {
    readonly source: SourceId;
    readonly label: string;
    readonly snapshot?: string;
    readonly receivedAt: number;
    readonly credentials: readonly CredentialKind[];
  };
}

/** The stored sources and snapshots, which all tabs share. */
export interface Library {
  /** Counts writes to the database, in any tab, so that lists of what it holds can follow. */
  readonly store: ReadonlyStore<number>;
  /** False only in a browser that has never begun to store a schema. Creating the database would delay its first request. */
  readonly mayHoldSources: () => boolean;
  readonly listSources: () => Promise<StoredSource[]>;
  /** Without `snapshot`, the newest. */
  readonly readCopy: (source: SourceId, snapshot?: string, signal?: AbortSignal) => Promise<StoredCopy>;
  readonly compare: (from: Side, to: Side, form: string | undefined, signal: AbortSignal) => Promise<Comparison>;
  /** For a load, which its own worker saves. The page may end between that write and its report. */
  readonly expectSave: () => void;
  readonly reportSave: (source: SourceId, pruned: readonly string[]) => void;
  readonly nameSnapshot: (id: string, name: string) => Promise<void>;
  readonly deleteSnapshot: (snapshot: SnapshotRecord) => Promise<void>;
  readonly deleteSource: (source: SourceId) => Promise<void>;
  readonly thinOut: (source: StoredSource) => Promise<void>;
  readonly importFile: (file: File) => Promise<void>;
}

interface Dependencies {
  readonly platform: Platform;
  readonly workers: Workers;
  readonly toasts: Toasts;
  /** Called for deletions by any tab. */
  readonly onDeletion: (deletion: Deletion) => void;
}

const DeletionMessage = v.object({ source: v.string(), snapshots: v.array(v.string()), isSourceDeleted: v.boolean() });

export function createLibrary({ platform, workers, toasts, onDeletion }: Dependencies): Library {
  const { browserStorage, otherTabs } = platform;
  const store = createStore<number>(() => 0);
  const askToPersist = once(() => platform.persistence.requestSilently());
  const markStored = (): boolean => browserStorage.write('stored', true);

  function follow(message: unknown): void {
    store.setState((revision) => revision + 1);
    if (v.is(DeletionMessage, message)) onDeletion(message);
  }
  otherTabs.onMessage(follow);

  function announce(deletion: Deletion | void): void {
    markStored();
    follow(deletion);
    otherTabs.post(deletion ?? null);
  }
  const change = (writing: Promise<Deletion | void>): Promise<void> => writing.then(announce, toasts.showError);

  const readCopy: Library['readCopy'] = async (id, wanted, signal) => {
    const { source, pack: cached } = await sources.readSource(id);
    const snapshot = source?.snapshots.find((one) => one.id === (wanted ?? one.id));
    if (source === undefined || snapshot === undefined) throw new ProblemError(notStored(wanted ? 'snapshot' : 'file'));
    const { pack } =
      cached !== undefined && snapshot === source.snapshots[0]
        ? { pack: cached }
        : await scoped((life) => workers.snapshotReader(life).pack(snapshot.id, id), signal);
    const receivedAt = wanted === undefined ? source.checkedAt : snapshot.takenAt;
    const details = {
      source: id,
      label: source.label,
      snapshot: wanted,
      receivedAt,
      credentials: snapshot.credentials ?? [],
    };
    return { id: snapshot.id, pack, details };
  };

  return {
    store,
    readCopy,
    mayHoldSources: () => browserStorage.read('stored', v.boolean()) ?? !browserStorage.write('stored', false),
    async listSources() {
      const all = await sources.listSources();
      if (all.length > 0) markStored();
      return all;
    },
    compare: (from, to, form, signal) => scoped((life) => workers.snapshotReader(life).compare(from, to, form), signal),
    expectSave: markStored,
    reportSave(source, pruned) {
      announce(pruned.length === 0 ? undefined : { source, snapshots: pruned, isSourceDeleted: false });
      if (source !== DEMO) askToPersist();
    },
    nameSnapshot: (id, name) => change(snapshots.nameSnapshot(id, name)),
    deleteSnapshot: (snapshot) => change(deleting.deleteSnapshot(snapshot)),
    deleteSource: (source) => change(deleting.deleteSource(source)),
    thinOut: (source) => change(deleting.thinOut(source.id, deleting.redundantSnapshots(source.snapshots))),
    importFile: (file) =>
      change(
        scoped((life) => workers.snapshotReader(life).importFile(file)).then((added) =>
          toasts.showToast(
            added === 0
              ? 'Nothing to import: this browser holds it all already.'
              : `Imported ${plural(added, 'snapshot')}`,
          ),
        ),
      ),
  };
}

export function redundantCount(source: StoredSource): number {
  return deleting.redundantSnapshots(source.snapshots).length;
}

export function storedBytes(all: readonly StoredSource[]): number {
  return all.flatMap((source) => source.snapshots).reduce((total, snapshot) => total + snapshot.storedBytes, 0);
}

export function shortFingerprint(fingerprint: string): string {
  return fingerprint.slice(0, 8);
}

function notStored(what: string): Problem {
  return {
    title: `This browser does not hold the ${what} that the link points to.`,
    advice:
      'Files and snapshots are stored only in the browser that opened them. Open the file here, or export it there and import it here.',
    remedy: 'file',
  };
}
