import type { SourceId } from '../../common/source';
import type { App } from '../createApp';

/** What is deleted with a source, besides its snapshots. */
export function describeBelongings({ credentials, drafts }: App, source: SourceId): string[] {
  const draft = drafts.get(source);
  const hasDraft = draft !== undefined && (draft.isEdited || draft.earlier.length > 0);
  return [...(credentials.holds(source) ? ['its headers'] : []), ...(hasDraft ? ['your draft'] : [])];
}

/** Every tab runs it, since each has credentials of its own. */
export function deleteBelongings({ credentials, drafts, plans }: App, source: SourceId): void {
  const target = drafts.get(source)?.endpoint;
  // An endpoint with a plan is a source itself, and keeps its headers.
  if (target !== undefined && plans.get(target) === undefined && !drafts.isTargetOfAnother(target, source))
    credentials.forget(target);
  credentials.forget(source);
  plans.set(source, undefined);
  drafts.forget(source);
}
