import type { ProjectData } from '../../schema/project';
import * as projectData from '../../storage/projectData';
import * as v from 'valibot';
import { createStore } from 'zustand/vanilla';
import { scoped } from '../../common/async/abort';
import { once } from '../../common/async/once';
import { ProblemError, type Problem } from '../../common/errors/problem';
import { DEMO, type SourceId } from '../../common/sources/source';
import { plural } from '../../common/text/wording';
import type { Platform } from '../../platform/Platform';
import type { SerializedSchema } from '../../schema/serialize';
import * as deleting from '../../storage/deleteSnapshots';
import type { Deletion } from '../../storage/deleteSnapshots';
import type { SnapshotRecord } from '../../storage/records';
import { renameKeyedSources } from '../../storage/renameKeyedSources';
import * as snapshots from '../../storage/snapshots';
import * as sources from '../../storage/sources';
import type { StoredSource } from '../../storage/sources';
import type { Side } from '../../worker/jobs/compareSides';
import type { StartJob } from '../../worker/workers';
import type { ReadonlyStore } from '../ReadonlyStore';
import type { Toasts } from '../toasts';

export type { Side, SnapshotRecord, StoredSource };

/** A snapshot with its source, and ready to show if the cache holds it. */
export interface FoundSnapshot {
  readonly source: StoredSource;
  readonly snapshot: SnapshotRecord;
  readonly cached?: SerializedSchema;
}

/** The stored sources and snapshots, which all tabs share. */
export interface Library {
  /** Counts writes to the database, in any tab, so that lists of what it holds can follow. */
  readonly store: ReadonlyStore<number>;
  /** False only in a browser that has never begun to store a schema. Creating the database would delay its first request. */
  readonly mayHoldSources: () => boolean;
  readonly listSources: () => Promise<StoredSource[]>;
  /** Finds a snapshot of a source: by default, the newest. */
  readonly findSnapshot: (source: SourceId, snapshot?: string) => Promise<FoundSnapshot>;
  /** Marks the database as in use before a worker writes to it, since the page may close before `reportSave`. */
  readonly expectSave: () => void;
  readonly reportSave: (source: SourceId, pruned: readonly string[]) => void;
  readonly readProjectData: (source: SourceId) => Promise<ProjectData>;
  /** Gives false if they could not be stored. */
  readonly writeProjectData: (source: SourceId, change: ProjectData) => Promise<boolean>;
  /** Tells all tabs that the user has added or removed a source's operations. */
  readonly reportOperations: (source: SourceId) => void;
  readonly nameSnapshot: (id: string, name: string) => Promise<void>;
  readonly deleteSnapshot: (snapshot: SnapshotRecord) => Promise<void>;
  readonly deleteSource: (source: SourceId) => Promise<void>;
  readonly thinOut: (source: StoredSource) => Promise<void>;
  readonly importFile: (file: File) => Promise<void>;
}

interface Dependencies {
  readonly platform: Platform;
  readonly startJob: StartJob;
  readonly toasts: Toasts;
  /** Called for deletions by any tab. */
  readonly onDeletion: (deletion: Deletion) => void;
  readonly onOperations: (source: SourceId) => void;
  /** Called for each stored source whose id held a key, once it has moved to the id without it. */
  readonly onKeyedSource: (oldId: SourceId) => void;
}

const DeletionMessage = v.object({ source: v.string(), snapshots: v.array(v.string()), isSourceDeleted: v.boolean() });
const OperationsMessage = v.object({ operationsOf: v.string() });

export function createLibrary(dependencies: Dependencies): Library {
  const { platform, startJob, toasts, onDeletion, onOperations, onKeyedSource } = dependencies;
  const { browserStorage, otherTabs } = platform;
  const store = createStore<number>(() => 0);
  const askToPersist = once(() => platform.persistence.requestSilently());
  const markStored = (): boolean => browserStorage.write('stored', true);

  // Storage that is full or busy must still be read.
  const migrate = (): Promise<void> =>
    renameKeyedSources().then(
      (ids) => ids.forEach(onKeyedSource),
      () => undefined,
    );
  const migrated = once(migrate);

  function follow(message: unknown): void {
    store.setState((revision) => revision + 1);
    if (v.is(DeletionMessage, message)) onDeletion(message);
    if (v.is(OperationsMessage, message)) onOperations(message.operationsOf);
  }
  otherTabs.onMessage(follow);

  function announce(message: Deletion | v.InferOutput<typeof OperationsMessage> | void): void {
    markStored();
    follow(message);
    otherTabs.post(message ?? null);
  }
  const change = (writing: Promise<Deletion | void>): Promise<void> => writing.then(announce, toasts.showError);

  return {
    store,
    async findSnapshot(id, wanted) {
      await migrated();
      const { source, serialized } = await sources.readSource(id);
      const snapshot = source?.snapshots.find((one) => one.id === (wanted ?? one.id));
      if (source === undefined || snapshot === undefined)
        throw new ProblemError(notStored(wanted ? 'snapshot' : 'file'));
      return { source, snapshot, cached: snapshot === source.snapshots[0] ? serialized : undefined };
    },
    mayHoldSources: () => browserStorage.read('stored', v.boolean()) ?? !browserStorage.write('stored', false),
    async listSources() {
      await migrated();
      const all = await sources.listSources();
      if (all.length > 0) markStored();
      return all;
    },
    expectSave: markStored,
    readProjectData: (source) => projectData.readProjectData(source).catch(() => ({})),
    writeProjectData: (source, given) => projectData.writeProjectData(source, given).catch(() => false),
    reportOperations: (source) => announce({ operationsOf: source }),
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
        scoped((signal) => startJob('library', signal).importFile(file)).then(async (added) => {
          await migrate();
          toasts.showToast(
            added === 0
              ? 'Nothing to import: this browser holds it all already.'
              : `Imported ${plural(added, 'snapshot')}`,
          );
        }),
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
