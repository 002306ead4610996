import { Usage, type UsageReport } from '../../analysis/usage/Usage';
import { ProblemError } from '../../common/errors/problem';
import { listSome } from '../../common/text/wording';
import { readFiles } from '../../read/readFiles';
import { forClients } from '../../schema/note';
import type { OperationText, Project, ProjectSchema, Unread } from '../../schema/project';
import {
  givenToAnotherApi,
  hasOperations,
  isRemoteGroup,
  operationsAgainst,
  ownersOf,
  splitGroup,
  withNearestConfigs,
} from '../../schema/projectOperations';
import { filesOf, onlySchema, type ProjectOnDisk } from '../projectOnDisk';

/** Checks each operation against the schema that a config gives it, or else against the folder's only one. It never guesses. */
export async function checkProject(found: ProjectOnDisk, folder: string): Promise<UsageReport> {
  const project = withoutRemoteApis(withNearestConfigs(found.project));
  const { schemas, code, urls } = project;
  if (schemas.length === 0) {
    const remark = urls.length > 0 ? ` Its config names ${urls[0]}, and a config’s URL is never called.` : '';
    throw new ProblemError({
      title: `${JSON.stringify(folder)} holds no schema.${remark}`,
      advice: 'Name a file or a URL with --schema.',
    });
  }
  const isUnowned = (item: OperationText | Unread): boolean => ownersOf(item, schemas).length === 0;
  const against = schemas.map((schema) => operationsAgainst(project, [schema]));
  const filesAgainst = against.map(({ texts }) => new Set(texts.map(({ file }) => file)));
  // A project of a config whose schema is elsewhere is left out for that config's other schemas, and is nobody's guess.
  const strays = code.texts.filter((text) => isUnowned(text) && filesAgainst.every((files) => files.has(text.file)));
  if (strays.length > 0) {
    const files = listSome([...new Set(strays.map(({ file }) => file))], 3);
    onlySchema(
      found,
      `No config gives one to ${files}. Name it with --schema, or leave files out with --exclude GLOB.`,
    );
  }

  for (const text of code.texts.filter((one) => isUnowned(one) && !strays.includes(one))) {
    const { config, schema } = splitGroup(text.groups[0] ?? '');
    if (/^[^:$]+\.\w+$/.test(schema))
      throw new ProblemError({
        title: `${config} gives ${text.file} to ${schema}, where there is no schema.`,
        advice: 'Generate that file or correct its path, or leave its operations out with --exclude GLOB.',
      });
  }

  const reports: UsageReport[] = [];
  const checked = new Set<string>();
  for (const [index, all] of against.entries()) {
    const schema = schemas[index] as ProjectSchema;
    const isOwn = (item: OperationText | Unread): boolean =>
      schemas.length === 1 || ownersOf(item, [schema]).length > 0;
    const files = new Set([...code.texts, ...code.unread].filter(isOwn).map(({ file }) => file));
    const operations = {
      ...all,
      texts: all.texts.filter(({ file }) => files.has(file)),
      unread: all.unread.filter(({ file }) => files.has(file)),
    };
    if (!hasOperations(operations)) continue;
    const model = forClients(await readFiles(filesOf(found, schema)));
    const query = model.definitions.get(model.roots.query ?? '');
    if (urls.length > 0 && (query === undefined || query.isExtension))
      throw new ProblemError({
        title: `The schema files have no query type of their own. A config names ${urls[0]}, and a config’s URL is never called.`,
        advice: 'Name the whole schema with --schema.',
      });
    const report = new Usage(model, operations).report();
    const left = new Set(report.skipped.slice(all.skipped?.length).map(({ file }) => file));
    for (const { file } of [...operations.texts, ...operations.unread]) if (!left.has(file)) checked.add(file);
    reports.push(report);
  }
  const ledger = [...against, ...reports].flatMap(({ skipped = [] }) => skipped);
  const entries = [...(code.skipped ?? []), ...ledger.filter(({ file }) => !checked.has(file))];
  return { ...mergeReports(reports), skipped: [...new Map(entries.map((one) => [one.file, one])).values()] };
}

/** Beside several schemas, nothing says that the API at a config's URL is one of them. */
function withoutRemoteApis(project: Project): Project {
  const { schemas, code } = project;
  const isRemote = (text: OperationText): boolean =>
    schemas.length > 1 &&
    text.groups.length > 0 &&
    text.groups.every(isRemoteGroup) &&
    ownersOf(text, schemas).length === 0;
  const skipped = code.texts.filter(isRemote).map(({ file, groups: [group = ''] }) => givenToAnotherApi(file, group));
  const texts = code.texts.filter((text) => !isRemote(text));
  return { ...project, code: { ...code, texts, skipped: [...(code.skipped ?? []), ...skipped] } };
}

/** Two projects may share a file, whose findings then count once. */
function mergeReports(reports: readonly UsageReport[]): Omit<UsageReport, 'skipped'> {
  const sum = (count: (report: UsageReport) => number): number => reports.reduce((total, one) => total + count(one), 0);
  const join = <T extends Unread | UsageReport['operations'][number]>(
    listOf: (report: UsageReport) => readonly T[],
  ): T[] => [
    ...new Map(reports.flatMap(listOf).map((one) => [JSON.stringify({ ...one, index: undefined }), one])).values(),
  ];
  return {
    operations: join(({ operations }) => operations),
    errors: join(({ errors }) => errors),
    deprecated: join(({ deprecated }) => deprecated),
    mayUseDeprecated: join(({ mayUseDeprecated }) => mayUseDeprecated),
    unread: join(({ unread }) => unread),
    fragmentCount: sum(({ fragmentCount }) => fragmentCount),
    partialCount: sum(({ partialCount }) => partialCount),
    syntaxErrors: join(({ syntaxErrors }) => syntaxErrors),
    obstacle: reports.find(({ obstacle }) => obstacle)?.obstacle,
  };
}
