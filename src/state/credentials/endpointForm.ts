import { createStore } from 'zustand/vanilla';
import { isEndpoint, type SourceId } from '../../common/sources/source';
import { mergeHeaders, type Header } from '../../endpoint/http/headers';
import { withoutOperation } from '../../endpoint/http/url';
import { commandKind } from '../../endpoint/paste/classifyPaste';
import { tryParseEndpoint } from '../../endpoint/paste/parseEndpoint';
import type { ReadonlyStore } from '../ReadonlyStore';
import type { CredentialStore } from './credentials';
import { changedHeaders, NO_CREDENTIALS, validHeaders, withHeaders, type CredentialSettings } from './settings';

/** A change to an endpoint's stored settings. It holds no copy of them, which could go stale. */
interface Edit {
  readonly change: Partial<CredentialSettings>;
  /** From a pasted command, or from the credentials in a URL. */
  readonly added: readonly Header[];
  /** The endpoint that it was typed beside, before the URL changed. */
  readonly beside?: string;
}

export interface EndpointFormState {
  readonly text: string;
  readonly showsHeaders: boolean;
  /**
   * By endpoint, what is not in use yet. An edit is stored by `apply`, or once a load with it is answered, so that a
   * mistyped address never holds a secret. What waits for its URL is under `undefined`, and shows beside any URL.
   */
  readonly edits: ReadonlyMap<string | undefined, Edit>;
}

/** The endpoint box and its headers as one value. No failure, timer or other tab changes which URL it names. */
export interface EndpointForm {
  readonly store: ReadonlyStore<EndpointFormState>;
  readonly type: (text: string) => void;
  readonly showHeaders: (isShown: boolean) => void;
  /** What the headers panel shows beside `endpoint`. */
  readonly settingsFor: (endpoint: string | undefined) => CredentialSettings;
  /** Typed headers wait for a load or for `apply`. A switch takes effect at once, unless it turns something on beside such headers. */
  readonly edit: (endpoint: string | undefined, change: Partial<CredentialSettings>) => void;
  /** Whether headers were typed beside the open endpoint, and are not in use. */
  readonly isWaiting: (endpoint: string | undefined) => boolean;
  /** Puts them to use, without a load. */
  readonly apply: (endpoint: string) => void;
  /** Puts a URL into the box, with the headers that came with it. */
  readonly fill: (endpoint: string, headers: readonly Header[]) => void;
  /** The settings for a load of `endpoint`. From here on they belong to that endpoint alone. */
  readonly take: (endpoint: string) => CredentialSettings;
  /** Starts afresh with a link. Anyone can write one, so this gives false where its credentials would replace the user's. */
  readonly follow: (source: SourceId | undefined, headers?: readonly Header[]) => boolean;
  /** Stores the edit of a source that has answered. */
  readonly accept: (source: SourceId) => void;
  /** Shows the open source's URL again. Tells whether the box named another endpoint. */
  readonly revert: (open: SourceId) => boolean;
}

const NO_EDIT: Edit = { change: {}, added: [] };

export function createEndpointForm(
  credentials: CredentialStore,
  hasAnswered: (endpoint: string) => boolean,
  fixedEndpoint: string | undefined,
): EndpointForm {
  const store = createStore<EndpointFormState>(() => ({
    text: fixedEndpoint ?? '',
    showsHeaders: false,
    edits: new Map(),
  }));
  const shownEndpoint = (): string | undefined => endpointIn(store.getState().text);
  const textFor = (source: SourceId = ''): string => fixedEndpoint ?? (isEndpoint(source) ? source : '');
  const stored = (endpoint: string | undefined): CredentialSettings | undefined =>
    endpoint === undefined ? undefined : credentials.get(endpoint);

  function editFor(endpoint: string | undefined): Edit | undefined {
    const { edits } = store.getState();
    const [own, early] = [edits.get(endpoint), endpoint === shownEndpoint() ? edits.get(undefined) : undefined];
    if (early === undefined || endpoint === undefined) return own;
    // Headers that were typed before the URL add to the endpoint's own, and replace none of its switches.
    if (own === undefined && stored(endpoint) === undefined) return early;
    const added = mergeHeaders(own?.added ?? [], [...validHeaders(early.change.headers ?? ''), ...early.added]);
    return { change: own?.change ?? {}, added };
  }

  /** Ties an edit to its endpoint. With `isProven`, the edit leaves the form for the credential store. */
  function put(endpoint: string | undefined, edit: Edit | undefined, isProven: boolean): void {
    const edits = new Map(store.getState().edits);
    if (endpoint === shownEndpoint()) edits.delete(undefined);
    edits.delete(endpoint);
    if (edit !== undefined && endpoint !== undefined && isProven) {
      if (Object.keys(edit.change).length > 0) credentials.edit(endpoint, edit.change);
      credentials.addHeaders(endpoint, edit.added);
    } else if (edit !== undefined) edits.set(endpoint, edit);
    store.setState({ edits });
  }

  function settingsFor(endpoint: string | undefined): CredentialSettings {
    const { change, added } = editFor(endpoint) ?? NO_EDIT;
    return withHeaders({ ...(stored(endpoint) ?? NO_CREDENTIALS), ...change }, added);
  }

  function fill(endpoint: string, headers: readonly Header[]): void {
    store.setState({ text: endpoint });
    const before = editFor(endpoint);
    const added = mergeHeaders(before?.added ?? [], headers);
    put(endpoint, headers.length === 0 ? before : { change: before?.change ?? {}, added }, hasAnswered(endpoint));
  }

  /** A key or a password in the box's own text names its endpoint itself. */
  function takeFromText(endpoint: string): void {
    const typed = endpoint === shownEndpoint() ? (tryParseEndpoint(store.getState().text)?.headers ?? []) : [];
    if (typed.length > 0) fill(endpoint, typed);
  }

  function take(endpoint: string): CredentialSettings {
    takeFromText(endpoint);
    put(endpoint, editFor(endpoint), hasAnswered(endpoint));
    return settingsFor(endpoint);
  }

  function isWaiting(endpoint: string | undefined): boolean {
    if (endpoint === undefined || !hasAnswered(endpoint)) return false;
    return settingsFor(endpoint).headers.trim() !== (stored(endpoint)?.headers ?? '').trim();
  }

  /**
   * Someone who types a token and then another URL means it for that one. What the open endpoint already had stays
   * behind. With the panel closed, nothing shows whose the token is, so neither server gets it.
   */
  function type(text: string): void {
    const [open, { showsHeaders, edits }] = [shownEndpoint(), store.getState()];
    if (open === undefined || !isWaiting(open) || endpointIn(text) === open) return store.setState({ text });
    const added = changedHeaders(stored(open)?.headers ?? '', settingsFor(open).headers);
    const { headers: _, ...change } = edits.get(open)?.change ?? {};
    const moved = new Map(edits);
    moved.delete(open);
    if (showsHeaders) moved.set(undefined, { change, added, beside: open });
    else if (moved.get(undefined)?.beside === open) moved.delete(undefined);
    store.setState({ text, edits: moved });
  }

  return {
    store,
    settingsFor,
    take,
    type,
    isWaiting,
    apply: (endpoint) => void take(endpoint),
    showHeaders: (showsHeaders) => store.setState({ showsHeaders }),
    edit(endpoint, change) {
      const before = editFor(endpoint);
      const edit = {
        change: { ...before?.change, ...change },
        added: 'headers' in change ? [] : (before?.added ?? []),
      };
      const isKnown = endpoint !== undefined && (stored(endpoint) !== undefined || hasAnswered(endpoint));
      const isSwitch = !('headers' in change);
      if (isKnown && isSwitch && (before === undefined || Object.values(change).includes(false)))
        credentials.edit(endpoint, change);
      if (!(isKnown && isSwitch && before === undefined)) put(endpoint, edit, false);
    },
    fill,
    follow(source, headers = []) {
      const own = validHeaders(stored(source)?.headers ?? '');
      const isNew = ([name]: Header): boolean =>
        name.startsWith('?') ? own.every(([other]) => other !== name) : own.length === 0;
      const added = headers.filter(isNew);
      store.setState({ text: textFor(source), showsHeaders: false, edits: new Map() });
      if (source !== undefined && added.length > 0) put(source, { change: {}, added }, hasAnswered(source));
      return headers.every((header) => isNew(header) || own.some((other) => String(other) === String(header)));
    },
    accept(source) {
      // Headers that were typed during the load, with no URL in the box, stay in the form for the next URL.
      const edit = store.getState().edits.get(source);
      if (edit !== undefined) put(source, edit, true);
      if (!isEndpoint(source)) store.setState({ text: textFor(source), showsHeaders: false });
      else if (source === shownEndpoint()) store.setState({ showsHeaders: false });
    },
    revert(open) {
      const shown = shownEndpoint();
      if (!isEndpoint(open)) return false;
      if (shown === withoutOperation(open)) {
        takeFromText(open);
        return false;
      }
      // Headers that were typed for another URL, or for none, must not turn up beside this one.
      if (store.getState().edits.get(undefined)?.beside !== open)
        put(shown, shown === undefined ? undefined : editFor(shown), false);
      store.setState({ text: open });
      return shown !== undefined;
    },
  };
}

/** The endpoint that the box's text names, if any. */
export function endpointIn(text: string): string | undefined {
  if (text === '') return undefined;
  const url = commandKind(text) ? undefined : tryParseEndpoint(text)?.url;
  return url && withoutOperation(url);
}
