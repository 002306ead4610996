/** A file or a reply, as it was received. */
export interface SourceFile {
  readonly name: string;
  readonly bytes: Uint8Array<ArrayBuffer>;
}

/** A file of a folder, by a path that starts with the folder's name. */
export interface FolderEntry {
  readonly name: string;
  readonly file: File;
}

/** An endpoint's URL, `file:` and a name for a set of files, `paste:` and a random word, or `demo`. */
export type SourceId = string;

export const DEMO: SourceId = 'demo';

export function isEndpoint(source: SourceId): boolean {
  return /^https?:\/\//.test(source);
}

/** Whether the source can be asked again, which a file cannot. */
export function isLive(source: SourceId): boolean {
  return source === DEMO || isEndpoint(source);
}

/** Where the command serves what it read of a project, relative to its page. */
export const PROJECT_URL = 'project.json';
