import type { Fact } from '../schema/model';
import type { Reading } from '../schema/note';
import { packReading, type Pack } from '../schema/pack';
import type { SourceFile } from '../common/source';

export interface Received {
  readonly reading: Reading;
  readonly files: readonly SourceFile[];
  readonly unasked: readonly Fact[];
}

/** A load's worker keeps what it read, so that storing it can wait until the page has painted. */
let held: Received | undefined;

/** Gives a pack for the page to keep. */
export function hold(received: Received): Pack {
  held = received;
  return packReading(received.reading);
}

export function lastLoad(): Received {
  if (held === undefined) throw new Error('This worker has loaded nothing.');
  return held;
}
