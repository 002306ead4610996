import * as v from 'valibot';
import type { IntrospectionOptions } from '../../endpoint/introspection/introspectionOptions';
import { ALL_FEATURES } from '../../endpoint/introspection/query/features';
import { SPELLINGS } from '../../endpoint/introspection/query/introspectionQuery';
import type { WebStorage } from '../../platform/WebStorage';

const StoredOptions = v.object({
  method: v.picklist(['POST', 'GET', 'FILE']),
  acceptsAnything: v.optional(v.boolean()),
  forcesPreflight: v.optional(v.boolean()),
  url: v.optional(v.string()),
  skipsBroken: v.optional(v.boolean()),
  needsCurl: v.optional(v.boolean()),
  isSubgraphOnly: v.optional(v.boolean()),
  finalUrl: v.optional(v.string()),
  isAtDepthLimit: v.optional(v.boolean()),
  query: v.object({
    features: v.array(v.picklist(ALL_FEATURES)),
    spelling: v.picklist(SPELLINGS),
    levels: v.number(),
    appliedOn: v.optional(v.array(v.string())),
    asksService: v.optional(v.boolean()),
  }),
});

/** For each endpoint, the introspection request that worked. */
export interface KnownOptions {
  readonly get: (endpoint: string) => IntrospectionOptions | undefined;
  readonly set: (endpoint: string, options: IntrospectionOptions | undefined) => void;
}

export function createKnownOptions(storage: WebStorage): KnownOptions {
  return {
    get: (endpoint) => storage.read(`plan:${endpoint}`, StoredOptions),
    set: (endpoint, options) => void storage.write(`plan:${endpoint}`, options),
  };
}
