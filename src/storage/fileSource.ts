import type { Project, ProjectSchema } from '../schema/project';
import { randomId } from '../common/data/randomId';
import { shortHash } from '../common/data/shortHash';
import type { SourceId } from '../common/sources/source';
import type { SourceRecord } from './records';

const LONGEST_PLAIN_ID = 80;

/** The share of names that two sets must have in common to be one source. */
const LEAST_OVERLAP = 0.5;

/** The source that a set of files belongs to: the stored one that shares most of its names, or a new one. */
export function fileSource(names: readonly string[], stored: readonly SourceRecord[]): Omit<SourceRecord, 'checkedAt'> {
  const folder = /^[^/]+\//.exec(names[0] ?? '')?.[0];
  const label =
    folder && names.every((name) => name.startsWith(folder))
      ? folder
      : names.length > 2
        ? `${names[0]} and ${names.length - 1} more`
        : names.join(' and ');
  const fileNames = names.map((name) => name.toLowerCase()).toSorted();
  const [closest] = stored
    .filter(({ id }) => id.startsWith('file:'))
    .map((source) => ({ id: source.id, overlap: overlapOf(new Set(fileNames), namesIn(source)) }))
    .filter(({ overlap }) => overlap >= LEAST_OVERLAP)
    .toSorted((a, b) => b.overlap - a.overlap);
  return { id: closest?.id ?? newId(fileNames.join(','), stored), label, fileNames };
}

/** The source of one schema of a project. Each has its own history. */
export function projectSource(
  { folder, schemas }: Project,
  chosen: ProjectSchema,
  stored: readonly SourceRecord[],
): Omit<SourceRecord, 'checkedAt'> {
  const namesOf = ({ files }: ProjectSchema): string[] => files.map(({ name }) => name.toWellFormed());
  const overlap = (schema: ProjectSchema, source: SourceRecord): number =>
    overlapOf(new Set(namesOf(schema).map((name) => name.toLowerCase())), namesIn(source));
  const free = stored.filter((source) =>
    schemas.every(
      (other) =>
        overlap(other, source) <= overlap(chosen, source) || (chosen === schemas[0] && source.label === `${folder}/`),
    ),
  );
  const own = fileSource(namesOf(chosen), free);
  const isKnown = free.some(({ id }) => id === own.id);
  // A folder that was stored as one source may list files that are not this schema's. The likeliest schema goes on with its history.
  const earlier =
    chosen === schemas[0] && !isKnown
      ? free.find((source) => source.label === `${folder}/` && overlap(chosen, source) > 0)
      : undefined;
  const id = earlier?.id ?? (isKnown ? own.id : newId(own.fileNames?.join(',') ?? '', stored));
  return { ...own, id, label: schemas.length === 1 ? own.label : [folder, chosen.name].filter(Boolean).join(' · ') };
}

function newId(names: string, stored: readonly SourceRecord[]): SourceId {
  const id = `file:${names.length <= LONGEST_PLAIN_ID ? names : shortHash(names)}`;
  // The set that first had these names may have drifted away from them.
  return stored.some((source) => source.id === id) ? `file:${randomId()}` : id;
}

function namesIn({ id, fileNames }: SourceRecord): Set<string> {
  const listed = id.slice('file:'.length);
  return new Set(fileNames ?? listed.split(','));
}

function overlapOf(a: ReadonlySet<string>, b: ReadonlySet<string>): number {
  const shared = [...a].filter((name) => b.has(name)).length;
  return shared / (a.size + b.size - shared);
}
