import { shortHash } from '../common/data/shortHash';
import { commonFolder, folderOf } from '../common/sources/projectFiles';
import type { Note } from './note';

/** What is kept of a project's folder. It is plain data, and holds GraphQL text and nothing else of the source code. */

export interface Project {
  /** Its folder's name. Empty for files that were chosen one by one. */
  readonly folder: string;
  /** The likeliest first. */
  readonly schemas: readonly ProjectSchema[];
  readonly notes: readonly Note[];
  /** Endpoints that its configs name. They are offered, and never called unasked. */
  readonly urls: readonly string[];
  readonly code: ClientCode;
}

export interface ProjectSchema {
  readonly name: string;
  readonly files: readonly SchemaText[];
  readonly notes: readonly Note[];
  /** The config projects that name it. */
  readonly groups: readonly string[];
  readonly isSubgraph: boolean;
  /** It has no query root, so a framework must add to it before operations can be held against it. */
  readonly isPartial?: boolean;
}

export interface SchemaText {
  readonly name: string;
  readonly text: string;
  /** All but the part that counts is blank, so that lines keep their numbers. */
  readonly isExcerpt: boolean;
}

export interface Place {
  /** Relative to the folder. */
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** A file of operations, or one template in source code. */
export interface OperationText extends Place {
  readonly text: string;
  /** The config projects whose `documents` hold it, each as the config's path, `#` and its schema or its name. */
  readonly groups: readonly string[];
  /** The files that its own imports, without their extensions. */
  readonly imports?: readonly string[];
  /** It has a `${…}` between its definitions. */
  readonly interpolates?: boolean;
}

export interface Unread extends Place {
  readonly message: string;
  /** The fragment that it defines. */
  readonly fragment?: string;
}

export interface ClientCode {
  readonly texts: readonly OperationText[];
  readonly unread: readonly Unread[];
  /** The coordinates that only the client defines, such as local state. */
  readonly local: readonly string[];
}

/** The operations that are held against one schema. */
export interface Operations extends ClientCode {
  /** Differs whenever their content does. */
  readonly id: string;
  readonly folder: string;
  /** The user added them, and they did not come with the schema's own project. */
  readonly isAdded?: boolean;
}

/** The project that a source was chosen from. */
export interface OpenProject {
  readonly project: Project;
  /** The name of the source's own schema in it. */
  readonly chosen: string;
  readonly readAt: number;
  /** The id of the operations that this reading found. */
  readonly operationsId?: string;
}

/** What is kept with a source, beside its snapshots. */
export interface ProjectData {
  readonly project?: OpenProject;
  readonly operations?: Operations;
}

/** What is newly read, completed by what was kept. Operations that a project no longer has do not come back. */
export function withKept(fresh: ProjectData, kept: ProjectData): ProjectData {
  const project = fresh.project ?? kept.project;
  const isValid = kept.operations?.isAdded || kept.operations?.id === project?.operationsId;
  return { project, operations: fresh.operations ?? (isValid ? kept.operations : undefined) };
}

export function configOf(group: string): string {
  return group.slice(0, group.indexOf('#'));
}

/** A project's operations, less those that belong to another of its schemas. Nothing if there are none. */
export function operationsFor({ folder, schemas, code }: Project, chosen?: ProjectSchema): Operations | undefined {
  if (chosen?.isPartial) return undefined;
  const others = chosen === undefined ? [] : schemas.filter((one) => one !== chosen);
  const foreign = new Set(others.flatMap(({ groups }) => groups));
  const homes = new Map(schemas.map((one) => [one, commonFolder(one.files.map(({ name }) => name))]));
  const nearness = (schema: ProjectSchema, file: string): number =>
    commonFolder([homes.get(schema) ?? '', `${folder}/${file}`]).length;

  const isOwn = ({ file, groups = [] }: Place & { readonly groups?: readonly string[] }): boolean => {
    if (chosen === undefined || groups.some((group) => chosen.groups.includes(group))) return true;
    if (groups.some((group) => foreign.has(group))) return false;
    // Among several apps, one with a config of its own has a schema of its own, even where that is missing.
    const isApart = (group: string): boolean =>
      others.length > 0 &&
      !chosen.files.some(({ name }) => name.startsWith(folderOf(configOf(group)))) &&
      !group.includes('://');
    if (groups.length > 0 && groups.every(isApart)) return false;
    // Clients speak to the gateway, and not to one of its subgraphs.
    return (
      !(chosen.isSubgraph && others.length > 0) &&
      others.every(
        (other) =>
          nearness(other, file) <= nearness(chosen, file) ||
          (other.isSubgraph && nearness(other, file) < (homes.get(other)?.length ?? 0)),
      )
    );
  };
  const texts = code.texts
    .filter(isOwn)
    .map((text) => (text.groups.some((group) => chosen?.groups.includes(group)) ? { ...text, groups: [] } : text));
  const own = { texts, unread: code.unread.filter(isOwn), local: code.local };
  return texts.length + own.unread.length === 0 ? undefined : { ...own, folder, id: shortHash(JSON.stringify(own)) };
}
