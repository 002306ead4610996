import { fingerprint } from '../../printer/fingerprint';
import { packReading } from '../../schema/pack';
import { saveLoad, type LoadOrigin, type Saved } from '../../storage/saveLoad';
import type { Received } from './Loader';

export function saveReceived({ reading, files, unasked }: Received, origin: LoadOrigin): Promise<Saved> {
  return saveLoad({ ...origin, files, unasked, pack: packReading(reading), fingerprint: fingerprint(reading.schema) });
}
