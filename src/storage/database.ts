import { openDB, type DBSchema, type IDBPDatabase, type IDBPTransaction } from 'idb';
import { messageOf, ProblemError, type Problem } from '../common/problem';

const DATABASE_NAME = 'schemascope';
const FORMAT_VERSION = 1;

const STORES = ['sources', 'snapshots', 'bodies', 'packs'] as const;
const OPEN_MILLISECONDS = 5000;

/** Values are `unknown` because a record may be corrupt. `records.ts` checks them. */
interface Stores extends DBSchema {
  sources: { key: string; value: unknown };
  snapshots: { key: string; value: unknown; indexes: { source: string } };
  bodies: { key: string; value: unknown };
  packs: { key: string; value: unknown };
}

export type Database = IDBPDatabase<Stores>;
export type Writing = IDBPTransaction<Stores, typeof STORES, 'readwrite'>;

/** Holds a connection only for `work`, so that a newer release in another tab is never kept waiting. */
export async function withDatabase<T>(work: (database: Database) => Promise<T>): Promise<T> {
  let database: Database | undefined;
  try {
    database = await open();
    return await work(database);
  } catch (error) {
    throw error instanceof ProblemError ? error : new ProblemError(storageProblem(error));
  } finally {
    database?.close();
  }
}

/** One transaction over every store: it happens whole or not at all, and tabs take turns. */
export function write<T>(work: (transaction: Writing) => Promise<T>): Promise<T> {
  return withDatabase(async (database) => {
    const transaction = database.transaction(STORES, 'readwrite');
    const working = work(transaction).catch((error: unknown) => {
      // An exception of our own would otherwise let the writes before it commit.
      if (transaction.error === null) transaction.abort();
      throw transaction.error ?? error;
    });
    const [result] = await Promise.all([working, transaction.done]);
    return result;
  });
}

function open(): Promise<Database> {
  return new Promise((resolve, reject) => {
    // Another tab can hold the database for ever, and a load must not wait on that.
    const timer = setTimeout(() => reject(new Error('The database did not open in time.')), OPEN_MILLISECONDS);
    const opening = openDB<Stores>(DATABASE_NAME, FORMAT_VERSION, {
      upgrade(database) {
        database.createObjectStore('sources', { keyPath: 'id' });
        database.createObjectStore('snapshots', { keyPath: 'id' }).createIndex('source', 'source');
        database.createObjectStore('bodies');
        database.createObjectStore('packs');
      },
      blocking: () => void opening.then((database) => database.close()),
    });
    opening.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

function storageProblem(error: unknown): Problem {
  const name = error instanceof Error ? error.name : '';
  if (name === 'VersionError') {
    return {
      title: 'This browser’s storage was written by a newer release of Schemascope, and is left untouched.',
      advice: 'Close every Schemascope tab and open the newer release to use it.',
    };
  }
  if (name === 'QuotaExceededError') {
    return { title: 'This browser’s storage is full.', advice: 'Delete snapshots or sources that you no longer need.' };
  }
  return {
    title: 'This browser’s storage is not available.',
    quote: messageOf(error),
    advice: 'A private window or a setting for site data may be blocking it.',
  };
}
