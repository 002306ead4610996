import { compareSchemas } from '../../analysis/changes/compareSchemas';
import type { ChangeCount } from '../../analysis/changes/describeCount';
import { countChanges } from '../../analysis/changes/report';
import type { Schema } from '../../schema/model';
import { unpackSchema, type Pack } from '../../schema/pack';
import { snapshotReading } from '../snapshotReading';

export async function countChangesSince(earlier: Pack | string, schema: Schema): Promise<ChangeCount> {
  const before = typeof earlier === 'string' ? (await snapshotReading(earlier)).schema : unpackSchema(earlier);
  return countChanges(compareSchemas(before, schema));
}
