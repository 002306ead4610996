import { randomId } from '../../common/data/randomId';
import type { SourceId } from '../../common/sources/source';
import type { StoredSource } from '../../storage/sources';
import type { OpenSchema, SourceName } from './OpenSchema';
import type { LoadContext } from './load';

/** The stored sources, with the one on screen once its save has ended. */
export async function storedSources({ library, saves, slots }: LoadContext): Promise<StoredSource[]> {
  await saves.settled(slots.store.getState().current?.source ?? '');
  return library.listSources().catch(() => []);
}

/** Whether the schema that was just read is plainly a version of what a source's newest snapshot holds. */
export async function continuesHistory(schema: OpenSchema, { snapshots: [newest] }: StoredSource): Promise<boolean> {
  return newest === undefined || schema.worker().inner.held().isSameApiAs(newest.id);
}

/**
 * The source of files that have been read. Names only propose one, through `nameAmong`: the files join it
 * if they hold the same API, or if the user said so.
 */
export async function chooseHistory(
  schema: OpenSchema,
  stored: readonly StoredSource[],
  nameAmong: (sources: readonly StoredSource[]) => SourceName,
  versionOf?: SourceId,
): Promise<SourceName> {
  for (let eligible = stored; ;) {
    const name = nameAmong(eligible);
    const namesake = eligible.find(({ id }) => id === name.id);
    if (namesake === undefined)
      return stored.some(({ id }) => id === name.id) ? { ...name, id: `file:${randomId()}` } : name;
    if (namesake.id === versionOf || (await continuesHistory(schema, namesake))) return name;
    eligible = eligible.filter((source) => source !== namesake);
  }
}
