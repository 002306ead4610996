import { advise, type Advice } from '../analysis/advice/advise';
import { explainRemovals } from '../analysis/changes/explainRemovals';
import { acceptedIds, idOf, idOfAdvice, retirementJudge } from '../analysis/changes/policy';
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

export const FAIL_ON = ['breaking', 'dangerous', 'advice'] as const;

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
  readonly advice: readonly Advice[];
  readonly failing: ReadonlySet<Change | Advice>;
  /** The lines that would accept all that fails. */
  readonly toAccept: readonly string[];
  /** The accepted ids that name nothing here. */
  readonly unmatched: readonly string[];
  /** The given operations, against the old schema. */
  readonly usage?: Usage;
}

export function judgeChanges(before: Reading, after: Reading, given: Assignment | undefined, policy: DiffPolicy): Diff {
  const schemas = comparableVariants(before, after, policy.variant);
  const usage = given && usageOf(before, given.operations);
  const found = explainRemovals(compareSchemas(...schemas), ...schemas);
  const accepted = acceptedIds(policy.accept ?? []);
  const changes = (
    given && usage ? withAffectedOperations(found, usage, before.schema, clientSchema(after, given.operations)) : found
  ).map((change) => (accepted.size > 0 && accepted.has(idOf(change)) ? { ...change, isAccepted: true } : change));
  const advice =
    changes.length === 0
      ? []
      : advise(...schemas).map((one) => (accepted.has(idOfAdvice(one)) ? { ...one, isAccepted: true } : one));
  const bar = ['breaking', policy.failOn ?? []].flat();
  const isRetirement = retirementJudge(...schemas);
  const fails = (change: Change): boolean =>
    policy.requireDeprecation && severityOf(change) === 'breaking'
      ? !isRetirement(change)
      : bar.includes(severityOf(change)) && change.affected?.length !== 0;
  const failingChanges = changes.filter((change) => !change.isAccepted && fails(change));
  const failingAdvice = bar.includes('advice') ? advice.filter(({ isAccepted }) => !isAccepted) : [];
  const failing = new Set([...failingChanges, ...failingAdvice]);
  const toAccept = [...new Set([...failingChanges.map(idOf), ...failingAdvice.map(idOfAdvice)])];
  const ids = new Set([...changes.filter(({ isAccepted }) => isAccepted).map(idOf), ...advice.map(idOfAdvice)]);
  const unmatched = [...accepted].filter((id) => !ids.has(id));
  const doubts = [
    ...doubtsAbout(before, 'The old schema', policy),
    ...doubtsAbout(after, 'The new schema', policy),
    ...(given?.doubts ?? []),
    ...(usage ? doubtsAboutOperations(usage) : []),
  ];
  const verdict = verdictOf(doubts, failing.size > 0);
  return { verdict, doubts, before, after, schemas, changes, advice, failing, toAccept, unmatched, usage };
}

function doubtsAboutOperations(usage: Usage): Doubt[] {
  const report = usage.report();
  const missing = usage.missingFragments();
  if (report.syntaxErrors.length + missing.length === 0) return doubtsAboutUsage(report);
  if (report.syntaxErrors.length === 0) {
    const title = 'Some operations spread a fragment that was not found, so what the changes affect is not known.';
    return [doubt('MISSING_FRAGMENTS', title, missing.map(describeFinding))];
  }
  const message = 'Some operations do not parse, so what the changes affect is not known.';
  return [doubt('UNPARSED_OPERATIONS', message, report.syntaxErrors.map(describeFinding))];
}
