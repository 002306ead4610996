import * as v from 'valibot';
import type { SourceId } from '../../common/sources/source';
import type { WebStorage } from '../../platform/WebStorage';

const DraftText = v.object({
  query: v.string(),
  variables: v.string(),
  /** What became of the last mutation that was sent from it. A response does not outlast its page, and this does. */
  mutation: v.optional(v.picklist(['sent', 'answered'])),
});
const Draft = v.object({
  ...DraftText.entries,
  /** Whether the user has typed in it. What was only generated is not worth restoring. */
  isEdited: v.boolean(),
  /** What "Try it" and the examples replaced, latest first. */
  earlier: v.array(DraftText),
  /** Changes whenever another operation takes the draft's place, in any tab, so that no response outlives its own. */
  id: v.optional(v.string()),
  operationName: v.optional(v.string()),
  /** The last choice under "Send to", which a new tab starts with. So are the transport and the subscription URL. */
  endpoint: v.optional(v.string()),
  transport: v.optional(v.picklist(['websocket', 'sse', 'multipart'])),
  /** The transport that "Automatic" found, which it tries first. */
  foundTransport: v.optional(v.picklist(['websocket', 'sse', 'multipart'])),
  subscriptionUrl: v.optional(v.string()),
});
export type Draft = v.InferOutput<typeof Draft>;
export type DraftText = v.InferOutput<typeof DraftText>;

/** The stored draft of each source. */
export interface Drafts {
  readonly get: (source: SourceId) => Draft | undefined;
  /** Tells whether the browser saved it. */
  readonly set: (source: SourceId, draft: Draft) => boolean;
  readonly forget: (source: SourceId) => void;
  /** Whether any source has one that the user has typed in. */
  readonly holdsTyped: () => boolean;
  readonly isTarget: (endpoint: string) => boolean;
}

export function createDrafts(storage: WebStorage): Drafts {
  return {
    get: (source) => storage.read(`draft:${source}`, Draft),
    set: (source, draft) => storage.write(`draft:${source}`, draft),
    forget: (source) => void storage.write(`draft:${source}`, undefined),
    holdsTyped: () =>
      [...storage.readAll('draft:', Draft)].some(([, { isEdited, earlier }]) => isEdited || earlier.length > 0),
    isTarget: (endpoint) => [...storage.readAll('draft:', Draft)].some(([, draft]) => draft.endpoint === endpoint),
  };
}
