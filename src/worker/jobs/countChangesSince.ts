import { comparableForms } from '../../analysis/changes/comparableForms';
import { compareSchemas } from '../../analysis/changes/compareSchemas';
import type { ChangeCount } from '../../analysis/changes/describeCount';
import { countChanges } from '../../analysis/changes/report';
import type { Reading } from '../../schema/note';
import { unpackReading, type Pack } from '../../schema/pack';
import { snapshotReading } from '../snapshotReading';

export async function countChangesSince(earlier: Pack | string, reading: Reading, form?: string): Promise<ChangeCount> {
  const before = typeof earlier === 'string' ? await snapshotReading(earlier) : unpackReading(earlier);
  return countChanges(compareSchemas(...comparableForms(before, reading, form)));
}
