import type { SourceId } from '../../common/sources/source';
import { TypeIndex } from '../../schema/TypeIndex';
import { NO_CREDENTIALS } from '../credentials/settings';
import type { Address } from '../navigation/address';
import type { OpenSchema } from './OpenSchema';
import type { LoadContext } from './runLoad';

/** Shows the stored copy that an address names. It fails with a `ProblemError` if there is none, and gives nothing if it was overtaken. */
export async function openStored(
  { slots, saves, library, host, knownOptions }: LoadContext,
  id: SourceId,
  link: Address,
): Promise<OpenSchema | undefined> {
  const label = host.canRefresh(id) && link.snapshot === undefined ? host.labelOf(id) : 'the stored schema';
  const schema = slots.propose({
    mode: 'link',
    name: { id, label },
    settings: NO_CREDENTIALS,
    snapshot: link.snapshot,
  });
  try {
    await saves.settled(id);
    const { source, snapshot, cached } = await library.findSnapshot(id, link.snapshot);
    if (cached !== undefined) schema.restoreFrom(cached);
    const serialized = cached ?? (await schema.worker().readSnapshot(snapshot.id, id));
    schema.signal.throwIfAborted();
    const { snapshots: _, checkedAt, ...name } = source;
    schema.update({
      name: id === host.source ? { ...name, label: host.labelOf(id) } : name,
      phase: { name: 'ready', typeIndex: new TypeIndex(serialized) },
      receivedAt: link.snapshot === undefined ? checkedAt : snapshot.takenAt,
      credentials: snapshot.credentials ?? [],
      options: knownOptions.get(id),
      save: { name: 'saved', snapshot: snapshot.id },
    });
    slots.swap(schema, link);
    return schema;
  } catch (error) {
    if (schema.signal.aborted) return undefined;
    throw error;
  }
}
