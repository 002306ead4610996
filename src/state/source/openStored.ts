import type { SourceId } from '../../common/sources/source';
import { TypeIndex } from '../../schema/TypeIndex';
import { NO_CREDENTIALS } from '../credentials/settings';
import type { Address } from '../navigation/address';
import type { OpenSchema } from './OpenSchema';
import type { LoadContext } from './load';

/** Shows the stored copy that an address names. It fails with a `ProblemError` if there is none, and gives nothing if it was overtaken. */
export async function openStored(
  { slots, saves, library, site, knownOptions }: LoadContext,
  id: SourceId,
  link: Address,
): Promise<OpenSchema | undefined> {
  const label = site.canRefresh(id) && link.snapshot === undefined ? site.labelOf(id) : 'the stored schema';
  const schema = slots.propose({
    mode: 'link',
    name: { id, label },
    settings: NO_CREDENTIALS,
    snapshot: link.snapshot,
  });
  try {
    await saves.settled(id);
    const { source, snapshot, cached } = await library.findSnapshot(id, link.snapshot);
    const serialized = cached ?? (await schema.worker().readSnapshot(snapshot.id, id));
    schema.signal.throwIfAborted();
    const { snapshots: _, checkedAt, ...name } = source;
    const content = {
      name: id === site.source ? { ...name, label: site.labelOf(id) } : name,
      typeIndex: new TypeIndex(serialized),
      receivedAt: link.snapshot === undefined ? checkedAt : snapshot.takenAt,
      credentials: snapshot.credentials ?? [],
      options: knownOptions.get(id),
    };
    schema.acceptStored(content, snapshot.id, cached);
    return slots.swap(schema, link);
  } catch (error) {
    if (schema.signal.aborted) return undefined;
    throw error;
  }
}
