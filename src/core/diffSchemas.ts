import { comparableVariants } from '../analysis/changes/comparableVariants';
import { compareSchemas } from '../analysis/changes/compareSchemas';
import { severityOf, type Change } from '../analysis/changes/rules';
import { withAffectedOperations } from '../analysis/usage/affectedOperations';
import type { Usage } from '../analysis/usage/Usage';
import type { Schema } from '../schema/model';
import type { Reading } from '../schema/note';
import type { Assignment } from './assignOperations';
import { clientSchema, describeFinding, doubtsAboutUsage, usageOf } from './checkOperations';
import type { DiffOptions, Doubt, Verdict } from './types';
import { doubt, doubtsAbout, verdictOf } from './verdict';

export interface DiffPolicy extends Omit<DiffOptions, 'operations'> {
  /** Which form of a subgraph or a supergraph to compare. */
  readonly variant?: string;
}

export interface Diff {
  readonly verdict: Verdict;
  readonly doubts: readonly Doubt[];
  readonly before: Reading;
  readonly after: Reading;
  /** The forms of the two that were compared. */
  readonly schemas: readonly [Schema, Schema];
  readonly changes: readonly Change[];
  readonly failing: ReadonlySet<Change>;
  /** The given operations, against the old schema. */
  readonly usage?: Usage;
}

export function judgeChanges(before: Reading, after: Reading, given: Assignment | undefined, policy: DiffPolicy): Diff {
  const schemas = comparableVariants(before, after, policy.variant);
  const usage = given && usageOf(before, given.operations);
  const found = compareSchemas(...schemas);
  const changes =
    given && usage ? withAffectedOperations(found, usage, before.schema, clientSchema(after, given.operations)) : found;
  const bar = ['breaking', policy.failOn];
  const failing = new Set(
    changes.filter((change) => bar.includes(severityOf(change)) && change.affected?.length !== 0),
  );
  const doubts = [
    ...doubtsAbout(before, 'The old schema', policy),
    ...doubtsAbout(after, 'The new schema', policy),
    ...(given?.doubts ?? []),
    ...(usage ? doubtsAboutOperations(usage) : []),
  ];
  return { verdict: verdictOf(doubts, failing.size > 0), doubts, before, after, schemas, changes, failing, usage };
}

function doubtsAboutOperations(usage: Usage): Doubt[] {
  const report = usage.report();
  if (report.syntaxErrors.length === 0) return doubtsAboutUsage(report);
  const message = 'Some operations do not parse, so what the changes affect is not known.';
  return [doubt('UNPARSED_OPERATIONS', message, report.syntaxErrors.map(describeFinding))];
}
