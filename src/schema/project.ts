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

/** The name of the schema that merges chosen files, of which some are versions of each other. */
export const MERGED = 'All files, merged';

export interface ProjectSchema {
  readonly name: string;
  readonly files: readonly SchemaText[];
  readonly notes: readonly Note[];
  /** The config projects that name it. */
  readonly groups: readonly string[];
  /** It has no query root, so a framework must add to it before operations can be held against it. */
  readonly isPartial?: boolean;
}

export interface SchemaText {
  readonly name: string;
  readonly text: string;
  /** All but the part that counts is blank, so that lines keep their numbers. */
  readonly isExcerpt: boolean;
}

/** Stands for each character of a `${…}` in the text of a template. */
export const HOLE = '\uE000';

/** An entry of the ledger: a file that was left out, or a folder, with its last slash, that stands for its files. */
export interface Skipped {
  readonly file: string;
  readonly reason: string;
  /** Nothing is known of its content, which may use anything. */
  readonly isUnread?: boolean;
}

export interface Place {
  /** Relative to the folder. */
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** The name of a schema's file or of a config starts with the project's folder, unless it lies outside that. */
export function pathInProject(folder: string, name: string): string {
  return name.startsWith(`${folder}/`) ? name.slice(folder.length + 1) : name;
}

/** A file outside the project's folder is read only for the fragments that are spread inside it. */
export function isOutside({ file }: Pick<Place, 'file'>): boolean {
  return file.startsWith('../');
}

/** A file of operations, or one template in source code. */
export interface OperationText extends Place {
  readonly text: string;
  /** The config projects whose `documents` hold it, each as the config's path, `#` and its schema or its name. */
  readonly groups: readonly string[];
  /** Without any, the projects of the nearest config above it. */
  readonly nearGroups?: readonly string[];
  /** The files that its file imports, without their extensions. */
  readonly imports?: readonly string[];
  /** Stored format 1 allows this mark in place of the holes between a template's definitions. */
  readonly interpolates?: boolean;
}

export interface Unread extends Place {
  readonly message: string;
  readonly groups?: readonly string[];
  readonly nearGroups?: readonly string[];
  /** The fragment that it defines. */
  readonly fragment?: string;
}

export interface ClientCode {
  readonly texts: readonly OperationText[];
  readonly unread: readonly Unread[];
  /** The coordinates that only the client defines, such as local state. */
  readonly local: readonly string[];
  /** The SDL that defines them. */
  readonly extensions?: readonly SchemaText[];
  readonly skipped?: readonly Skipped[];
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
