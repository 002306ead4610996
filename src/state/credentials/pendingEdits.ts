import { createStore } from 'zustand/vanilla';
import { isEndpoint, type SourceId } from '../../common/sources/source';
import { mergeHeaders, writeHeaders, type Header } from '../../endpoint/http/headers';
import type { ReadonlyStore } from '../ReadonlyStore';
import type { CredentialStore } from './credentials';
import type { CredentialSettings } from './settings';
import { NO_CREDENTIALS, validHeaders, withHeaders } from './settings';

/** It holds no copy of stored settings, which could go stale. */
interface PendingEdit {
  readonly change: Partial<CredentialSettings>;
  /** From a pasted command or a password in the URL. */
  readonly added: readonly Header[];
}

/**
 * What the user set for endpoints that have not answered yet. It is stored when one answers, so a
 * mistyped address never holds a secret. An endpoint is absent while the box holds no URL.
 */
export interface PendingEdits {
  readonly store: ReadonlyStore<ReadonlyMap<string | undefined, PendingEdit>>;
  /** What a load of `endpoint` would send, which is what the panel shows. */
  readonly settingsFor: (endpoint: string | undefined) => CredentialSettings;
  readonly edit: (endpoint: string | undefined, change: Partial<CredentialSettings>) => void;
  /** Ties what would be sent to this endpoint, and adds headers to it. */
  readonly submit: (endpoint: string, headers: readonly Header[]) => void;
  /** A link sends what is stored. Anyone can write one, so it gives false where its password would replace the user's. */
  readonly startFromLink: (endpoint: string, headers: readonly Header[]) => boolean;
  /** Stores the edit of the source that has answered, and drops all others. */
  readonly accept: (source: SourceId | undefined) => void;
}

export function createPendingEdits(
  credentials: CredentialStore,
  hasAnswered: (endpoint: string) => boolean,
): PendingEdits {
  const store = createStore<ReadonlyMap<string | undefined, PendingEdit>>(() => new Map());
  const stored = (endpoint: string | undefined): CredentialSettings | undefined =>
    endpoint === undefined ? undefined : credentials.get(endpoint);

  function editFor(endpoint: string | undefined): PendingEdit | undefined {
    const edits = store.getState();
    if (endpoint === undefined) return edits.get(undefined);
    if (hasAnswered(endpoint) || !isEndpoint(endpoint)) return undefined;
    const [own, early] = [edits.get(endpoint), edits.get(undefined)];
    // Headers that were typed before any URL add to an endpoint's own, and replace none of its switches.
    if (stored(endpoint)) return own ?? (early && { change: {}, added: validHeaders(early.change.headers ?? '') });
    // Someone who corrects a path should not have to enter the token again.
    const { origin } = new URL(endpoint);
    return own ?? early ?? [...edits].findLast(([other]) => other && new URL(other).origin === origin)?.[1];
  }

  function put(endpoint: string | undefined, edit: PendingEdit): void {
    const others = [...store.getState()].filter(([other]) => other !== endpoint && other !== undefined);
    store.setState(new Map([...others, [endpoint, edit]]), true);
  }

  const applied = (endpoint: string | undefined, edit: PendingEdit | undefined): CredentialSettings =>
    withHeaders({ ...(stored(endpoint) ?? NO_CREDENTIALS), ...edit?.change }, edit?.added ?? []);

  return {
    store,
    settingsFor: (endpoint) => applied(endpoint, editFor(endpoint)),
    edit(endpoint, change) {
      const before = editFor(endpoint);
      if (endpoint !== undefined && (hasAnswered(endpoint) || (stored(endpoint) && before === undefined)))
        return credentials.edit(endpoint, change);
      put(endpoint, {
        change: { ...before?.change, ...change },
        added: 'headers' in change ? [] : (before?.added ?? []),
      });
    },
    submit(endpoint, headers) {
      const before = editFor(endpoint);
      if (hasAnswered(endpoint)) credentials.addHeaders(endpoint, headers);
      else if (headers.length > 0 || before !== undefined)
        put(endpoint, { change: before?.change ?? {}, added: mergeHeaders(before?.added ?? [], headers) });
    },
    startFromLink(endpoint, headers) {
      const own = stored(endpoint);
      store.setState(
        new Map(own === undefined && headers.length > 0 ? [[endpoint, { change: {}, added: headers }]] : []),
        true,
      );
      return own === undefined || headers.length === 0 || own.headers === writeHeaders(headers);
    },
    accept(source) {
      const edit = source === undefined ? undefined : store.getState().get(source);
      if (source !== undefined && edit !== undefined) credentials.edit(source, applied(source, edit));
      store.setState(new Map(), true);
    },
  };
}
