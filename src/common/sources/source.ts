/** A file or a reply, as it was received. */
export interface SourceFile {
  readonly name: string;
  readonly bytes: Uint8Array<ArrayBuffer>;
}

/** What a project's folder holds. Each path starts with the folder's name. */
export interface Listing {
  /** The files that may hold GraphQL, or say something about it. */
  readonly paths: readonly string[];
  /** What was not looked into. A folder's path ends with a slash. */
  readonly unlisted: readonly (readonly [path: string, cause: 'tool' | 'link' | 'unreadable'])[];
  /** The folder that the user gave, with its last slash, if the listing starts above it for the sake of configs. */
  readonly focus?: string;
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

/** The one file of a site that holds its schema. It is printed from the model, so no byte of an input is in it. */
export const SCHEMA_FILE = 'schema.graphql';

/** Beside that, the topics that the schema's owner gave its types and operations. */
export const CATEGORIES_FILE = 'categories.json';
export const CATEGORIES_FORMAT = 'schemascope-categories';

/** Where a published page's Markdown lies. */
export function markdownFile(page: string): string {
  return page.replace(/\.html$/, '.md');
}
