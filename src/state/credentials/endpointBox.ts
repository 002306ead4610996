import { createStore } from 'zustand/vanilla';
import { isEndpoint, type SourceId } from '../../common/source';
import { mergeHeaders, type Header } from '../../endpoint/http/headers';
import { withoutOperation } from '../../endpoint/http/url';
import { commandKind, isSchemaText, outputAfterCommand, type CommandKind } from '../../endpoint/paste/classifyPaste';
import { parseEndpoint, tryParseEndpoint, type Endpoint } from '../../endpoint/paste/parseEndpoint';
import type { Host } from '../host';
import type { ReadonlyStore } from '../ReadonlyStore';
import type { LoadCredentials } from '../source/runLoad';
import type { Source } from '../source/source';
import type { Toasts } from '../toasts';
import type { CredentialStore } from './credentials';
import { isBlank, NO_CREDENTIALS, validHeaders, withHeaders, type CredentialSettings } from './settings';

export interface EndpointBoxState {
  readonly text: string;
  readonly showsHeaders: boolean;
  readonly pending?: PendingEdit;
}

/**
 * What the user changed for an endpoint that has not answered yet. It is stored when that answers, so a
 * mistyped address never holds a secret. It holds no copy of stored settings, which could go stale.
 */
interface PendingEdit {
  /** Absent when it was typed before any URL. */
  readonly endpoint?: string;
  readonly change: Partial<CredentialSettings>;
  /** From a pasted command or a password in the URL. */
  readonly added: readonly Header[];
}

export interface EndpointBox {
  readonly store: ReadonlyStore<EndpointBoxState>;
  readonly type: (text: string) => void;
  readonly showHeaders: (isShown: boolean) => void;
  /** What a load of `endpoint` would send, which is what the panel shows. */
  readonly settingsFor: (endpoint: string | undefined) => CredentialSettings;
  readonly editSettings: (endpoint: string | undefined, change: Partial<CredentialSettings>) => void;
  /** Loads a URL, a command or a schema: by default, what the box holds. */
  readonly submit: (text?: string) => Promise<void>;
  /** Loads a pasted schema, or fills the box and the headers from a command. Tells whether it was either. */
  readonly paste: (text: string) => boolean;
  /** Opens files, one of which may be the output of the curl command on offer. */
  readonly openFiles: (files: readonly File[]) => Promise<void>;
  /** Starts afresh with the source that has come on screen. An outline may yet fail, so its edit stays pending. */
  readonly followSource: (source: SourceId | undefined) => void;
  /** Stores what was edited while the source was an outline. */
  readonly acceptEdit: (source: SourceId) => void;
  /** Shows the open endpoint again. Tells whether the box held another. */
  readonly revert: () => boolean;
}

export function createEndpointBox(
  credentials: CredentialStore,
  source: Source,
  toasts: Toasts,
  host: Host,
): EndpointBox {
  const store = createStore<EndpointBoxState>(() => ({ text: host.endpoint ?? '', showsHeaders: false }));
  const isOpen = (endpoint: string | undefined): boolean =>
    endpoint !== undefined && (endpoint === source.store.getState().open?.source || endpoint === host.endpoint);

  const stored = (endpoint: string | undefined): CredentialSettings | undefined =>
    endpoint === undefined ? undefined : credentials.get(endpoint);

  function pendingFor(endpoint: string | undefined): PendingEdit | undefined {
    const { pending } = store.getState();
    if (pending === undefined || isOpen(endpoint)) return undefined;
    if (pending.endpoint === endpoint) return pending;
    // Headers that were typed before any URL add to an endpoint's own, and replace none of its switches.
    if (pending.endpoint === undefined)
      return stored(endpoint) ? { change: {}, added: validHeaders(pending.change.headers ?? '') } : pending;
    if (endpoint === undefined || stored(endpoint) !== undefined) return undefined;
    // Someone who corrects a path should not have to enter the token again.
    return new URL(endpoint).origin === new URL(pending.endpoint).origin ? pending : undefined;
  }

  function settingsFor(endpoint: string | undefined, pending = pendingFor(endpoint)): CredentialSettings {
    return withHeaders({ ...(stored(endpoint) ?? NO_CREDENTIALS), ...pending?.change }, pending?.added ?? []);
  }

  function editSettings(endpoint: string | undefined, change: Partial<CredentialSettings>): void {
    const pending = pendingFor(endpoint);
    if (endpoint !== undefined && (isOpen(endpoint) || (stored(endpoint) && pending === undefined)))
      return credentials.edit(endpoint, change);
    const edit = {
      endpoint,
      change: { ...pending?.change, ...change },
      added: 'headers' in change ? [] : (pending?.added ?? []),
    };
    store.setState({ pending: isBlank(settingsFor(endpoint, edit)) && !stored(endpoint) ? undefined : edit });
  }

  async function readCommand(kind: CommandKind, text: string): Promise<Endpoint> {
    const command = (await import('../../endpoint/paste/parseCommand')).parseCommand(kind, text);
    if (command.otherCount > 0)
      toasts.showToast(`Only the first of ${command.otherCount + 1} requests was read.`, 'warning');
    return command;
  }

  function commitEndpoint({ url: given, headers }: Endpoint): string {
    const url = withoutOperation(given);
    const pending = pendingFor(url);
    if (isOpen(url)) credentials.addHeaders(url, headers);
    else if (headers.length > 0 || pending !== undefined)
      store.setState({
        pending: { endpoint: url, change: pending?.change ?? {}, added: mergeHeaders(pending?.added ?? [], headers) },
      });
    store.setState({ text: url });
    return url;
  }

  /** The load carries its own edit, since the user may go on typing for another endpoint. */
  function credentialsFor(endpoint: string): LoadCredentials {
    const submitted = pendingFor(endpoint);
    const onAccepted = (): void => {
      const { pending } = store.getState();
      const edit = pending?.endpoint === endpoint ? pending : submitted;
      if (edit !== undefined) credentials.set(endpoint, settingsFor(endpoint, edit));
    };
    return { settings: settingsFor(endpoint), onAccepted };
  }

  async function submit(text: string = store.getState().text): Promise<void> {
    if (host.isFixed) return source.store.getState().open ? source.refresh() : source.followLink(false);
    if (isSchemaText(text)) return source.loadText(text, credentialsFor);
    try {
      const kind = commandKind(text);
      const url = commitEndpoint(kind ? await readCommand(kind, text) : parseEndpoint(text));
      await source.loadEndpoint(url, credentialsFor(url));
    } catch (error) {
      source.fail(error);
    }
  }

  return {
    store,
    settingsFor: (endpoint) => settingsFor(endpoint),
    editSettings,
    submit,
    openFiles: (files) => source.loadFiles(files, credentialsFor),
    type: (text) => store.setState({ text }),
    showHeaders: (showsHeaders) => store.setState({ showsHeaders }),
    paste(text) {
      // A selection from a terminal may hold our command above its output.
      const output = source.awaitsReply() ? outputAfterCommand(text) : undefined;
      if (output !== undefined) return Boolean(source.loadText(output, credentialsFor));
      const kind = host.isFixed ? undefined : commandKind(text);
      if (kind) readCommand(kind, text).then(commitEndpoint).catch(source.fail);
      else if (isSchemaText(text) || (source.awaitsReply() && /^\s*[<{]|\S\s+\S/.test(text)))
        void source.loadText(text, credentialsFor);
      else return false;
      return true;
    },
    acceptEdit(id) {
      const { pending } = store.getState();
      if (pending?.endpoint !== id) return;
      credentials.set(id, settingsFor(id, pending));
      store.setState({ pending: undefined });
    },
    followSource(id) {
      const { pending } = store.getState();
      const isOutline = source.store.getState().outline !== undefined;
      store.setState({
        text: host.endpoint ?? (id !== undefined && isEndpoint(id) ? id : ''),
        showsHeaders: false,
        pending: isOutline && pending?.endpoint === id ? pending : undefined,
      });
    },
    revert() {
      const id = source.store.getState().open?.source;
      const shown = endpointIn(store.getState().text);
      if (id === undefined || !isEndpoint(id) || shown === withoutOperation(id)) return false;
      store.setState({ text: id });
      return shown !== undefined;
    },
  };
}

/** The endpoint that the box's text names, if any. */
export function endpointIn(text: string): string | undefined {
  const url = commandKind(text) ? undefined : tryParseEndpoint(text)?.url;
  return url && withoutOperation(url);
}
