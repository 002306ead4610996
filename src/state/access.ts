import * as v from 'valibot';
import { createStore } from 'zustand/vanilla';
import type { Environment } from '../endpoint/http/diagnoseNetwork';
import { ALL_FEATURES } from '../endpoint/introspection/features';
import {
  isDroppedByBrowser,
  parseHeaders,
  writeHeaders,
  type Credentials,
  type Header,
} from '../endpoint/http/headers';
import { SPELLINGS } from '../endpoint/introspection/introspectionQuery';
import type { Plan } from '../endpoint/introspection/plan';
import { readItem, writeItem } from './webStorage';

const Access = v.object({ headers: v.string(), sendsCookies: v.boolean(), isRemembered: v.boolean() });

/** What the user set under Headers. It belongs to one endpoint, and never enters the database or the address. */
export type Access = v.InferOutput<typeof Access>;

export const NO_ACCESS: Access = { headers: '', sendsCookies: false, isRemembered: false };

const StoredPlan = v.object({
  method: v.picklist(['POST', 'GET', 'FILE']),
  acceptsAnything: v.optional(v.boolean()),
  forcesPreflight: v.optional(v.boolean()),
  url: v.optional(v.string()),
  isAtDepthLimit: v.optional(v.boolean()),
  query: v.object({ features: v.array(v.picklist(ALL_FEATURES)), spelling: v.picklist(SPELLINGS), levels: v.number() }),
});

/** By endpoint. It also serves where the browser has no web storage. */
export const accesses = createStore<ReadonlyMap<string, Access>>(() => new Map());
const plans = new Map<string, Plan>();

export function accessOf(endpoint: string): Access | undefined {
  const key = `access:${endpoint}`;
  const remembered = readItem('browser', key, Access);
  const own = accesses.getState().get(endpoint) ?? readItem('tab', key, Access);
  // Another tab may have unticked "Remember", which this one must not undo.
  return own?.isRemembered && remembered === undefined ? { ...own, isRemembered: false } : (own ?? remembered);
}

export function setAccess(endpoint: string, access: Access | undefined): void {
  const key = `access:${endpoint}`;
  writeItem('tab', key, access);
  writeItem('browser', key, access?.isRemembered ? access : undefined);
  accesses.setState((all) => new Map(all).set(endpoint, access ?? NO_ACCESS), true);
}

/** Fails with a `ProblemError` on a header that cannot be sent. */
export function credentialsOf(endpoint: string): Credentials {
  const { headers, sendsCookies } = accessOf(endpoint) ?? NO_ACCESS;
  return { headers: parseHeaders(headers), sendsCookies };
}

/** Replaces headers of the same names, and keeps the others. */
export function withHeaders(access: Access, added: readonly Header[]): Access {
  if (added.length === 0) return access;
  const names = new Set(added.map(([name]) => name.toLowerCase()));
  const kept = parseHeaders(access.headers).filter(([name]) => !names.has(name.toLowerCase()));
  return { ...access, headers: writeHeaders([...kept, ...added]) };
}

/** For the editor. Headers that are still being typed count as none. */
export function reviewHeaders(text: string): { readonly count: number; readonly dropped: readonly string[] } {
  try {
    const names = parseHeaders(text).map(([name]) => name);
    return { count: names.length, dropped: names.filter(isDroppedByBrowser) };
  } catch {
    return { count: 0, dropped: [] };
  }
}

export function planOf(endpoint: string): Plan | undefined {
  return plans.get(endpoint) ?? readItem('browser', `plan:${endpoint}`, StoredPlan);
}

export function setPlan(endpoint: string, plan: Plan | undefined): void {
  if (plan === undefined) plans.delete(endpoint);
  else plans.set(endpoint, plan);
  writeItem('browser', `plan:${endpoint}`, plan);
}

export function environment(): Environment {
  return { pageOrigin: location.origin, isOnline: navigator.onLine };
}
