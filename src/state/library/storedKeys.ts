import type { SourceId } from '../../common/sources/source';
import type { App } from '../createApp';

/** What is deleted with a source, besides its snapshots. */
export function describeStoredKeys({ credentials, drafts }: App, source: SourceId): string[] {
  const draft = drafts.get(source);
  const hasDraft = draft !== undefined && (draft.isEdited || draft.earlier.length > 0);
  return [...(credentials.holds(source) ? ['its headers'] : []), ...(hasDraft ? ['your draft'] : [])];
}

/** Forgets the headers and the draft of a deleted source. Every tab runs this, since each has credentials of its own. */
export async function deleteStoredKeys(
  { credentials, drafts, knownOptions, library }: App,
  source: SourceId,
): Promise<void> {
  const target = drafts.get(source)?.endpoint;
  credentials.forget(source);
  knownOptions.set(source, undefined);
  drafts.forget(source);
  // Stored format 1 also allows the headers for "Send to" to be filed under that URL alone.
  if (target === undefined || drafts.isTarget(target)) return;
  const sources = await library.listSources().catch(() => undefined);
  if (sources?.every(({ id }) => id !== target)) credentials.forget(target);
}
