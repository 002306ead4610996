/** What a published site's owner wrote, once it has been checked and rendered. */
export interface Docs {
  /** The introduction is the guide whose file is the overview's. */
  readonly guides: readonly Guide[];
  readonly examples: readonly OwnExample[];
}

export interface Guide {
  readonly title: string;
  readonly file: string;
  /** Its links within the site start with `./`, which stands for the site's root. */
  readonly html: string;
  /** Its text without markup, for search. What comes before the first heading has no id. */
  readonly sections: readonly { readonly id?: string; readonly heading: string; readonly text: string }[];
  /** The operations that it calls or links to. */
  readonly uses: readonly string[];
}

export interface OwnExample {
  /** The operations on whose pages it stands. One from a guide has none, and is here for Try it. */
  readonly coordinates: readonly string[];
  readonly query: string;
  /** JSON, or empty when the operation takes none. */
  readonly variables: string;
  readonly response?: string;
}

export const NO_DOCS: Docs = { guides: [], examples: [] };

export function examplesOf({ examples }: Docs, coordinate: string): OwnExample[] {
  return examples.filter(({ coordinates }) => coordinates.includes(coordinate));
}
