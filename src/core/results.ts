/** The results as plain data: what the library gives, and what `--json` prints. */
import { idOf } from '../analysis/changes/policy';
import { reasonFor, SEVERITIES, severityOf } from '../analysis/changes/rules';
import { groupOf } from '../analysis/reports/changeGroups';
import type { UsageReport } from '../analysis/usage/Usage';
import { isGap, type Note as ModelNote } from '../schema/note';
import type { Check } from './checkOperations';
import type { Diff } from './diffSchemas';
import type { CheckResult, DiffResult, Finding, Note, SkippedFile } from './types';

/** Gives the name that the caller has for a file of the project. */
type Rename = (file: string) => string;

export function plainNote(note: ModelNote): Note {
  const { message, coordinate, place } = note;
  return withoutUndefined({ message, coordinate, place, isGap: isGap(note) });
}

export function checkResult({ verdict, doubts, notes, report }: Check, rename: Rename = String): CheckResult {
  const plain = (found: readonly Finding[]): Finding[] =>
    found.map(({ file, line, column, message, coordinate }) =>
      withoutUndefined({ file: rename(file), line, column, message, coordinate }),
    );
  return {
    verdict,
    doubts,
    notes: notes.map(plainNote),
    operations: report.operations.length,
    partial: report.partialCount,
    fragments: report.fragmentCount,
    errors: plain(report.errors),
    deprecated: plain(report.deprecated),
    mayUseDeprecated: plain(report.mayUseDeprecated),
    deprecations: report.deprecations,
    unread: plain(report.unread),
    skipped: skippedIn(report, rename),
  };
}

export function diffResult(
  { verdict, doubts, before, after, changes, advice, toAccept, unmatched, usage }: Diff,
  rename: Rename = String,
): DiffResult {
  const graded = SEVERITIES.flatMap((severity) => changes.filter((change) => severityOf(change) === severity));
  return withoutUndefined({
    verdict,
    doubts,
    notes: [
      ...before.notes.map((note) => ({ ...plainNote(note), side: 'old' as const })),
      ...after.notes.map((note) => ({ ...plainNote(note), side: 'new' as const })),
    ],
    changes: graded.map((change) =>
      withoutUndefined({
        id: idOf(change),
        severity: severityOf(change),
        group: groupOf(change),
        coordinate: change.coordinate,
        message: change.what,
        from: change.from,
        to: change.to,
        reason: reasonFor(change),
        accepted: change.isAccepted || undefined,
        deprecation: change.deprecation,
        renamedTo: change.renamedTo,
        operations: change.affected?.map(({ name, file, line, column, isPossible }) => ({
          name,
          certain: !isPossible,
          file: rename(file),
          line,
          column,
        })),
      }),
    ),
    advice: advice.map(({ coordinate, rule, message }) => ({ coordinate, rule, message })),
    toAccept,
    unmatched,
    skipped: usage && skippedIn(usage.report(), rename),
  });
}

function skippedIn({ skipped }: UsageReport, rename: Rename): SkippedFile[] {
  return skipped.map(({ file, reason }) => ({ file: rename(file), reason }));
}

/** JSON has no `undefined`, and the library's results equal the command's. */
function withoutUndefined<T extends object>(value: T): T {
  return Object.fromEntries(Object.entries(value).filter(([, one]) => one !== undefined)) as T;
}
