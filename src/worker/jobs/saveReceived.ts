import { fingerprint } from '../../printer/fingerprint';
import { packReading } from '../../schema/pack';
import { read } from '../../storage/database';
import { saveLoad, type LoadOrigin, type Saved } from '../../storage/saveLoad';
import { snapshotsOf } from '../../storage/snapshots';
import { snapshotReading } from '../snapshotReading';
import type { Received } from './Loader';

export async function saveReceived({ reading, files, unasked }: Received, origin: LoadOrigin): Promise<Saved> {
  const current = fingerprint(reading.schema);
  const [newest] = await read((transaction) => snapshotsOf(transaction, origin.source.id)).catch(() => []);
  // The reader may have improved since the newest snapshot was fingerprinted, and that is no change of the schema.
  const reread =
    newest && newest.fingerprint !== current ? await snapshotReading(newest.id).catch(() => undefined) : undefined;
  const sameAs = reread && fingerprint(reread.schema) === current ? newest?.id : undefined;
  return saveLoad({ ...origin, files, unasked, pack: packReading(reading), fingerprint: current, sameAs });
}
