/** A file or a reply, as it was received. */
export interface SourceFile {
  readonly name: string;
  readonly bytes: Uint8Array<ArrayBuffer>;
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
