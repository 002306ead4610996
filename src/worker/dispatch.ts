import { transfer } from 'comlink';
import type { Pack } from '../schema/pack';
import { problemOf, type Problem } from '../common/problem';
import { loadFiles, loadLive } from './loading';

/** Each group of calls loads with its first use. Only loading is on the way to the first paint. */
const groups = {
  loading: async () => ({ loadFiles, loadLive }),
  keeping: () => import('./keeping'),
  analysis: () => import('./analysis'),
  comparing: () => import('./comparing'),
  checking: () => import('./checking'),
  archive: () => import('./archive'),
  results: () => import('../endpoint/operations/readResult'),
};

export type Groups = { [Name in keyof typeof groups]: Awaited<ReturnType<(typeof groups)[Name]>> };

/** An error loses its class between threads, so it travels as a problem. */
export type Outcome = { readonly value: unknown } | { readonly problem: Problem };

export async function dispatch(group: keyof Groups, name: string, ...args: unknown[]): Promise<Outcome> {
  try {
    const calls = (await groups[group]()) as unknown as Record<string, (...values: unknown[]) => unknown>;
    const value = await calls[name]?.(...args);
    return transfer({ value }, packBuffers(value));
  } catch (error) {
    return { problem: problemOf(error) };
  }
}

/** The bulk of a pack is handed over, not copied. */
function packBuffers(value: unknown): ArrayBuffer[] {
  const pack = (value as { readonly pack?: Pack } | undefined)?.pack;
  return pack === undefined ? [] : [pack.lines.buffer];
}

export type Dispatch = typeof dispatch;
