import { groupedNotes, type Note } from './note';
import { isOutside, type ClientCode, type Skipped } from './project';

export function hasOperations({ texts, unread }: ClientCode): boolean {
  return [...texts, ...unread].some((one) => !isOutside(one));
}

/** The ledger as notes: one for each reason, which names its files. */
export function ledgerNotes(skipped: readonly Skipped[] = []): Note[] {
  return groupedNotes(
    'project',
    skipped.map(({ file, reason }) => [`${reason}: skipped.`, file]),
    Infinity,
  );
}
