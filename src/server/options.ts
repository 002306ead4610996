import type { View } from '../common/config/views.js';

export interface HandlerOptions {
  /** The GraphQL endpoint that the page opens. It may be relative to the page. */
  readonly endpoint?: string;
  /** Schema files or folders on disk to show in place of introspecting. Only their canonical SDL is served, and it follows edits. */
  readonly files?: readonly string[];
  /** By default `files` are published as clients see them. The other two forms publish what is inaccessible too. */
  readonly as?: 'api' | 'supergraph' | 'subgraph';
  /** What to leave out of `files`, with whatever only it reaches: directives such as `@internal`, and coordinates. */
  readonly hide?: readonly string[];
  /** The server's own directives to publish with `files`, such as `@auth`. By default none is. */
  readonly show?: readonly string[];
  /** Serves `files` although something that a client could use is missing from them, or in doubt. */
  readonly allowIncomplete?: boolean;
  /** Where subscriptions go, if not to the endpoint. It may be relative. */
  readonly subscriptionUrl?: string;
  readonly title?: string;
  /** The views to offer. By default all, except "run" where there is no endpoint. */
  readonly views?: readonly View[];
  /** The theme until the reader picks one. */
  readonly theme?: 'system' | 'light' | 'dark';
  /** Sent to the endpoint. Anyone who can open the page can read them. */
  readonly headers?: Readonly<Record<string, string>>;
  /** A header whose value is read from a cookie for each request. */
  readonly csrf?: { readonly header: string; readonly cookie: string };
  /** The path that the handler is mounted at, for servers that leave it in `request.url`. */
  readonly basePath?: string;
}
