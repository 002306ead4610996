import * as v from 'valibot';
import { ALL_FEATURES } from '../../endpoint/introspection/features';
import { SPELLINGS } from '../../endpoint/introspection/introspectionQuery';
import type { Plan } from '../../endpoint/introspection/plan';
import type { WebStorage } from '../../platform/WebStorage';

const StoredPlan = v.object({
  method: v.picklist(['POST', 'GET', 'FILE']),
  acceptsAnything: v.optional(v.boolean()),
  forcesPreflight: v.optional(v.boolean()),
  url: v.optional(v.string()),
  skipsBroken: v.optional(v.boolean()),
  needsCurl: v.optional(v.boolean()),
  isSubgraphOnly: v.optional(v.boolean()),
  needsOneRequest: v.optional(v.boolean()),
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
export interface Plans {
  readonly get: (endpoint: string) => Plan | undefined;
  readonly set: (endpoint: string, plan: Plan | undefined) => void;
}

export function createPlans(storage: WebStorage): Plans {
  return {
    get: (endpoint) => storage.read(`plan:${endpoint}`, StoredPlan),
    set: (endpoint, plan) => void storage.write(`plan:${endpoint}`, plan),
  };
}
