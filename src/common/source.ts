/** A file or a reply, as it was received. */
export interface SourceFile {
  readonly name: string;
  readonly bytes: Uint8Array<ArrayBuffer>;
}

/** An endpoint's URL, `file:` and the names of files, `paste:` and a random word, or `demo`. */
export type SourceId = string;

export const DEMO: SourceId = 'demo';

export function isEndpoint(source: SourceId): boolean {
  return /^https?:\/\//.test(source);
}

/** Whether the source can be asked again, which a file cannot. */
export function isLive(source: SourceId): boolean {
  return source === DEMO || isEndpoint(source);
}

/** People keep keys in query strings, and sometimes as a long path segment. */
export function mayHoldKey(source: SourceId): boolean {
  return isEndpoint(source) && /\?.|\/(?=[\w-]*\d)[\w-]{24,}(?:\/|$)/.test(source);
}
