import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Project } from '../schema/project';
import type { DiskListing } from './listFiles';
import { readProjectIn } from './projectOnDisk';
import { fileSender, type Sender } from './sendFile';

interface Outcome {
  readonly senders?: ReadonlyMap<string, Sender>;
  readonly error?: unknown;
}

/** Files of a site that are made from files on disk. */
export interface DerivedFiles {
  readonly names: readonly string[];
  /** The same object until an edit, whether the files could be made or not. */
  readonly current: () => Outcome;
}

export function deriveFiles(
  names: readonly string[],
  list: () => DiskListing,
  write: (project: Project) => ReadonlyMap<string, string>,
): DerivedFiles {
  let last: { readonly state: string; readonly outcome: Outcome } | undefined;
  function derive(listing: DiskListing): Outcome {
    try {
      const texts = write(readProjectIn(listing).project);
      return { senders: new Map(Array.from(texts, ([name, text]) => [name, fileSender(name, Buffer.from(text))])) };
    } catch (error) {
      return { error };
    }
  }
  return {
    names,
    current() {
      const listing = list();
      const state = listing.paths
        .map((path) => {
          const stats = statSync(resolve(listing.base, path), { throwIfNoEntry: false });
          return `${path} ${stats?.mtimeMs} ${stats?.ctimeMs} ${stats?.size}`;
        })
        .join('\n');
      if (last?.state !== state) last = { state, outcome: derive(listing) };
      return last.outcome;
    },
  };
}
