import { baseName, pathFrom, roleOf } from '../../common/sources/projectFiles';
import { byName } from '../../schema/model';
import { groupedNotes } from '../../schema/note';
import { isOutside, type Project, type ProjectSchema, type Skipped } from '../../schema/project';
import { coordinatesIn, localStateFiles, operationsIn } from './clientCode';
import type { Config } from './configs';
import { findSchemas } from './findSchemas';
import { claimOn, evidenceAgainst, type Exclusion } from './ledger';
import type { Scan } from './scanFile';

/** What is known of a project before its files are. */
interface Surroundings {
  /** The folder that the user gave. Outside it, only fragments and what a config names count. */
  readonly focus: string;
  readonly configs: readonly Config[];
  readonly skipped: readonly Skipped[];
  readonly isExcluded: (path: string) => boolean;
  readonly exclusionOf: Exclusion;
  readonly packageOf: (path: string) => string;
}

/** Puts each scanned file to a use, or into the ledger, and never both: a skipped file decides nothing. */
export function assembleProject(scans: readonly Scan[], surroundings: Surroundings): Project {
  const { focus, configs, isExcluded, exclusionOf, packageOf } = surroundings;
  const relative = (path: string): string => pathFrom(focus, path);
  const folder = baseName(focus.slice(0, -1));
  const nameOf = (path: string): string =>
    (folder !== '' && path.startsWith(focus) ? `${folder}/` : '') + relative(path);
  const projects = configs
    .flatMap((config) => config.projects)
    .map((one) => ({ ...one, id: nameOf(one.file) + one.id.slice(one.file.length) }));
  const hasOperations = ({ operations, unread }: Scan): boolean => operations.length + unread.length > 0;
  const withGraphql = scans.filter((scan) => hasOperations(scan) || scan.schemaFile || scan.local?.length);
  const evidence = new Map(withGraphql.map((scan) => [scan, exclusionOf(scan.name) ?? evidenceAgainst(scan, configs)]));
  const sources = withGraphql.filter((scan) => evidence.get(scan) === undefined);

  const localState = byName(localStateFiles(sources));
  const schemaFiles = withGraphql.flatMap(({ schemaFile }) => schemaFile ?? []);
  const excluded = byName(schemaFiles.filter(({ name }) => isExcluded(name)));
  const found = findSchemas(
    schemaFiles.filter(({ name }) => !localState.has(name) && !excluded.has(name)),
    projects,
    surroundings,
  );
  const inNoSchema = new Set(found.skipped.map(({ file }) => file));
  // SDL in no schema, in a file whose operations are checked, is what those operations take for their own.
  const beside = sources.flatMap((scan) => (hasOperations(scan) && inNoSchema.has(scan.name) && scan.schemaFile) || []);
  const localFiles = [...localState.values(), ...found.additions, ...beside];
  const used = byName([
    ...localFiles,
    ...found.schemas.flatMap(({ files }) => files),
    ...sources.filter(hasOperations),
  ]);

  const { texts, unread } = operationsIn(
    withGraphql.filter(({ name }) => used.has(name)),
    (path) => claimOn(path, projects, packageOf(path)),
    relative,
  );
  const local = [
    ...localFiles.flatMap(coordinatesIn),
    ...sources.filter(({ name }) => used.has(name) || !inNoSchema.has(name)).flatMap((scan) => scan.local ?? []),
  ];
  const skipped = [
    // What could not be read does no harm if it is excluded anyway.
    ...surroundings.skipped.map((one) => (one.isUnread && exclusionOf(one.file)) || one),
    ...found.skipped,
    ...withGraphql.flatMap((scan) => ((hasOperations(scan) || excluded.has(scan.name)) && evidence.get(scan)) || []),
  ].filter(({ file }) => !used.has(file) && (file.startsWith(focus) || roleOf(file) === 'config'));

  const claims = new Set(
    [...texts, ...unread]
      .filter((one) => !isOutside(one))
      .flatMap(({ groups = [], nearGroups = [] }) => [...groups, ...nearGroups]),
  );
  for (const { id, file } of projects) if (file.startsWith(focus)) claims.add(id);
  const isWanted = ({ files, groups }: ProjectSchema): boolean =>
    files.some(({ name }) => name.startsWith(focus)) || groups.some((id) => claims.has(id));
  return {
    folder,
    schemas: found.schemas
      .filter(isWanted)
      .map((one) => ({ ...one, files: one.files.map((file) => ({ ...file, name: nameOf(file.name) })) })),
    notes: [
      ...found.notes,
      ...groupedNotes(
        'project',
        localFiles.map(({ name }) => ['Its SDL is taken for the client’s own, and is in no schema.', relative(name)]),
      ),
    ],
    urls: [...new Set(projects.flatMap(({ urls }) => urls))],
    code: {
      texts,
      unread,
      local: [...new Set(local)],
      extensions: localFiles
        .filter(({ definitions }) => definitions.length > 0)
        .map(({ name, text, isExcerpt }) => ({ name: relative(name), text, isExcerpt })),
      skipped: [...new Map(skipped.map((one) => [one.file, { ...one, file: relative(one.file) }])).values()],
    },
  };
}
