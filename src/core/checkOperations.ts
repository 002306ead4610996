import { mergeDeprecations } from '../analysis/usage/deprecationUse';
import { Usage, type UsageReport } from '../analysis/usage/Usage';
import { ProblemError } from '../common/errors/problem';
import { fingerprint } from '../printer/fingerprint';
import { mergeDefinitions } from '../read/sdl/mergeDefinitions';
import { readSdl } from '../read/sdl/readSdl';
import type { Schema } from '../schema/model';
import { forClients, type Note, type Reading } from '../schema/note';
import type { Operations, Project, Unread } from '../schema/project';
import { hasOperations } from '../schema/projectOperations';
import { hasSeveralApis, operationsOfNamed, operationsOfSchema, type Assignment } from './assignOperations';
import { readProjectSchema } from './readSchema';
import type { CheckOptions, Doubt, Verdict } from './types';
import { doubt, doubtsAbout, verdictOf } from './verdict';

/** A reading, and the URL that it came from, if any. A config may know it by that. */
export interface NamedSchema extends Reading {
  readonly url?: string;
}

export interface Check {
  readonly verdict: Verdict;
  readonly doubts: readonly Doubt[];
  readonly notes: readonly Note[];
  readonly report: UsageReport;
}

export function usageOf(reading: Reading, operations: Operations): Usage {
  return new Usage(clientSchema(reading, operations), operations, forClients(reading));
}

/** The schema that operations are written for: the server's, with what their client adds. Where both define a field, the server's stands. */
export function clientSchema(reading: Reading, { extensions = [] }: Operations): Schema {
  const schema = forClients(reading);
  const { draft } = extensions.length === 0 ? {} : readSdl(extensions, { skipsBroken: true });
  if (draft === undefined) return schema;
  const definitions = mergeDefinitions([...schema.definitions.values(), ...draft.definitions.values()], []);
  return { ...schema, definitions, roots: { ...draft.head.roots, ...schema.roots } };
}

/** A project's operations for a schema from elsewhere, which may come in several versions. A config's own is known by its equal SDL. */
export async function operationsFor(versions: readonly NamedSchema[], project: Project): Promise<Assignment> {
  const candidates = hasSeveralApis(project) ? project.schemas.filter(({ groups }) => groups.length > 0) : [];
  const prints = candidates.length === 0 ? [] : await Promise.all(versions.map(({ schema }) => fingerprint(schema)));
  const schemas = [];
  for (const candidate of candidates) {
    try {
      if (prints.includes(await fingerprint(readProjectSchema(project, candidate, { skipsBroken: true }).schema)))
        schemas.push(candidate);
    } catch (error) {
      // A schema that cannot be read is not the one in hand.
      if (!(error instanceof ProblemError)) throw error;
    }
  }
  return operationsOfNamed(project, { schemas, urls: versions.flatMap(({ url }) => url ?? []) });
}

/** Checks a project's operations against `named`, or else each against the schema that the project gives it. */
export async function checkProject(
  project: Project,
  named: NamedSchema | undefined,
  options: CheckOptions,
): Promise<Check> {
  const parts: (Assignment & { readonly reading?: Reading; readonly subject?: string })[] = [];
  if (named !== undefined) parts.push({ ...(await operationsFor([named], project)), reading: named });
  else if (project.schemas.length === 0) parts.push(operationsOfSchema(project, undefined));
  else {
    for (const schema of project.schemas) {
      const assignment = operationsOfSchema(project, schema);
      const isWanted = assignment.doubts.length === 0 && hasOperations(assignment.operations);
      const reading = isWanted ? readProjectSchema(project, schema, { skipsBroken: true }) : undefined;
      parts.push({ ...assignment, reading, subject: `The schema ${schema.name}` });
    }
  }

  const checked = parts.flatMap(({ reading, operations, doubts, subject = 'The schema' }) =>
    reading && doubts.length === 0 ? { reading, subject, report: usageOf(reading, operations).report() } : [],
  );
  const kept = new Set(
    parts.flatMap(({ operations: { texts, unread } }) => [...texts, ...unread].map(({ file }) => file)),
  );
  const skipped = parts.flatMap(({ operations }) => operations.skipped ?? []).filter(({ file }) => !kept.has(file));
  const report = { ...mergeReports(checked.map((one) => one.report)), skipped: unique(skipped) };
  const undecided = unique(parts.flatMap(({ doubts }) => doubts));
  const doubts = [
    ...checked.flatMap(({ reading, subject }) => doubtsAbout(reading, subject, options)),
    ...(undecided.length > 0 ? undecided : doubtsAboutUsage(report)),
  ];
  const hasFailed = report.errors.length > 0 || (options.failOn === 'deprecated' && report.deprecated.length > 0);
  return {
    verdict: verdictOf(doubts, hasFailed),
    doubts,
    report,
    notes: checked.flatMap(({ reading }) => reading.notes),
  };
}

/** A gate that could check nothing must not pass. */
export function doubtsAboutUsage({
  obstacle,
  operations,
  fragmentCount,
  errors,
  skipped,
  unread,
}: UsageReport): Doubt[] {
  if (obstacle !== undefined) return [doubt('TEMPLATE_SCHEMA', obstacle)];
  if (operations.length + fragmentCount + errors.length > 0) return [];
  const details = [...skipped.map(({ file, reason }) => `${file}: ${reason}`), ...unread.map(describeFinding)];
  return [doubt('NO_OPERATIONS', 'The folder holds no operations for this schema.', details)];
}

export function describeFinding({ file, line, column, message }: Unread): string {
  return `${file}:${line}:${column}: ${message}`;
}

/** Two projects may share a file, whose findings then count once. */
function mergeReports(reports: readonly UsageReport[]): Omit<UsageReport, 'skipped'> {
  const sum = (count: (report: UsageReport) => number): number => reports.reduce((total, one) => total + count(one), 0);
  const join = <T extends object>(listOf: (report: UsageReport) => readonly T[]): T[] =>
    unique(reports.flatMap(listOf));
  return {
    operations: join(({ operations }) => operations),
    errors: join(({ errors }) => errors),
    deprecated: join(({ deprecated }) => deprecated),
    mayUseDeprecated: join(({ mayUseDeprecated }) => mayUseDeprecated),
    deprecations: mergeDeprecations(reports.flatMap(({ deprecations }) => deprecations)),
    unread: join(({ unread }) => unread),
    fragmentCount: sum(({ fragmentCount }) => fragmentCount),
    partialCount: sum(({ partialCount }) => partialCount),
    syntaxErrors: join(({ syntaxErrors }) => syntaxErrors),
    obstacle: reports.find(({ obstacle }) => obstacle)?.obstacle,
  };
}

/** An operation's index is its place in one report, and so tells nothing apart. */
function unique<T extends object>(items: readonly T[]): T[] {
  return [...new Map(items.map((one) => [JSON.stringify({ ...one, index: undefined }), one])).values()];
}
