import { openDB, type DBSchema, type IDBPDatabase, type IDBPTransaction } from 'idb';
import { messageOf, ProblemError, type Problem } from '../common/errors/problem';

const DATABASE_NAME = 'schemascope';
const FORMAT_VERSION = 1;

const STORES = ['sources', 'snapshots', 'bodies', 'packs'] as const;

/** Another tab can hold the database for ever. A reader keeps a user waiting, and a writer does not. */
const WAIT_MILLISECONDS = { open: 3000, readonly: 2000, readwrite: 15_000 };

/** Values are `unknown` because a record may be corrupt. `records.ts` checks them. */
interface Stores extends DBSchema {
  sources: { key: string; value: unknown };
  snapshots: { key: string; value: unknown; indexes: { source: string } };
  bodies: { key: string; value: unknown };
  packs: { key: string; value: unknown };
}

type Database = IDBPDatabase<Stores>;
export type ReadTransaction = IDBPTransaction<Stores, typeof STORES>;
export type WriteTransaction = IDBPTransaction<Stores, typeof STORES, 'readwrite'>;

/** Holds a connection only for `work`, so that a newer release in another tab is never kept waiting. */
async function withDatabase<T>(work: (database: Database) => Promise<T>): Promise<T> {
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

export function read<T>(work: (transaction: ReadTransaction) => Promise<T>): Promise<T> {
  return transact('readonly', work);
}

/** One transaction over every store: it happens whole or not at all, and tabs take turns. */
export function write<T>(work: (transaction: WriteTransaction) => Promise<T>): Promise<T> {
  return transact('readwrite', work);
}

function transact<Mode extends 'readonly' | 'readwrite', T>(
  mode: Mode,
  work: (transaction: IDBPTransaction<Stores, typeof STORES, Mode>) => Promise<T>,
): Promise<T> {
  return withDatabase(async (database) => {
    const transaction = database.transaction(STORES, mode);
    // The first request answers once the transaction has its turn, so only the wait is timed.
    const working = within(WAIT_MILLISECONDS[mode], transaction.objectStore('sources').getKey(''))
      .then(() => work(transaction))
      .catch((error: unknown) => {
        // An exception of our own would otherwise let the writes before it commit.
        if (transaction.error === null) transaction.abort();
        throw transaction.error ?? error;
      });
    const [result] = await Promise.all([working, transaction.done]);
    return result;
  });
}

function open(): Promise<Database> {
  const opening: Promise<Database> = openDB<Stores>(DATABASE_NAME, FORMAT_VERSION, {
    upgrade(database) {
      database.createObjectStore('sources', { keyPath: 'id' });
      database.createObjectStore('snapshots', { keyPath: 'id' }).createIndex('source', 'source');
      database.createObjectStore('bodies');
      database.createObjectStore('packs');
    },
    blocking: () => void opening.then((database) => database.close()),
  });
  return within(WAIT_MILLISECONDS.open, opening);
}

function within<T>(milliseconds: number, request: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new ProblemError(BUSY)), milliseconds);
    request.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

const BUSY: Problem = {
  title: 'This browser’s storage did not answer in time.',
  advice: 'Another Schemascope tab may be holding it. Close that tab, and reload this one.',
};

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
