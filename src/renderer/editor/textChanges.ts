import { diffArrays } from 'diff';

/** Replaces `from` to `to` of the old text by `start` to `end` of the new. */
export interface TextChange {
  readonly from: number;
  readonly to: number;
  readonly start: number;
  readonly end: number;
}

/** Beyond this, finding the edits would stall the page, and the whole text is replaced. */
const MAX_EDITS = 400;

/** The edits that turn one text into another, paragraph by paragraph. */
export function textChanges(before: string, after: string): TextChange[] {
  if (before === after) return [];
  const parts = diffArrays(before.split(/(?<=\n\n)/), after.split(/(?<=\n\n)/), { maxEditLength: MAX_EDITS });
  if (parts === undefined) return [{ from: 0, to: before.length, start: 0, end: after.length }];
  const changes: TextChange[] = [];
  let [from, start] = [0, 0];
  for (const { added, removed, value } of parts) {
    const length = value.reduce((total, part) => total + part.length, 0);
    const [to, end] = [added ? from : from + length, removed ? start : start + length];
    const last = changes.at(-1);
    if ((added || removed) && last?.to === from && last.end === start)
      changes[changes.length - 1] = { ...last, to, end };
    else if (added || removed) changes.push({ from, to, start, end });
    [from, start] = [to, end];
  }
  return changes.map((change) => trimmed(change, before, after));
}

/** A long type is one paragraph, and the reader may be in the middle of it. */
function trimmed({ from, to, start, end }: TextChange, before: string, after: string): TextChange {
  while (from < to && start < end && before[from] === after[start]) [from, start] = [from + 1, start + 1];
  while (from < to && start < end && before[to - 1] === after[end - 1]) [to, end] = [to - 1, end - 1];
  return { from, to, start, end };
}
