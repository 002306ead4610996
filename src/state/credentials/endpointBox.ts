import { createStore } from 'zustand/vanilla';
import { isEndpoint, type SourceId } from '../../common/source';
import { isCurl, isSchemaText } from '../../endpoint/paste/classifyPaste';
import { parseEndpoint, tryParseEndpoint, type Endpoint } from '../../endpoint/paste/parseEndpoint';
import type { ReadonlyStore } from '../ReadonlyStore';
import type { Source } from '../source/source';
import type { CredentialStore } from './credentials';
import { CredentialSettings, isBlank, NO_CREDENTIALS, withHeaders } from './settings';

export interface EndpointBoxState {
  readonly text: string;
  readonly showsHeaders: boolean;
  /**
   * Settings for an endpoint that has not answered yet. They are stored when it does, so that a
   * mistyped address never holds a secret. With no endpoint, they were typed before any URL.
   */
  readonly pending?: { readonly settings: CredentialSettings; readonly endpoint?: string };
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
  /** Shows the source that has opened, and stores the settings that opened it. */
  readonly followSource: (source: SourceId | undefined) => void;
}

export function createEndpointBox(credentials: CredentialStore, source: Source): EndpointBox {
  const store = createStore<EndpointBoxState>(() => ({ text: '', showsHeaders: false }));
  const isOpen = (endpoint: string | undefined): endpoint is string =>
    endpoint !== undefined && endpoint === source.store.getState().open?.source;

  function pendingFor(endpoint: string | undefined): CredentialSettings | undefined {
    const { pending } = store.getState();
    if (pending === undefined || isOpen(endpoint)) return undefined;
    if (pending.endpoint === undefined || pending.endpoint === endpoint) return pending.settings;
    if (endpoint === undefined || credentials.get(endpoint) !== undefined) return undefined;
    // Someone who corrects a path should not have to enter the token again.
    return new URL(endpoint).origin === new URL(pending.endpoint).origin ? pending.settings : undefined;
  }

  function settingsFor(endpoint: string | undefined): CredentialSettings {
    return pendingFor(endpoint) ?? (endpoint === undefined ? undefined : credentials.get(endpoint)) ?? NO_CREDENTIALS;
  }

  function editSettings(endpoint: string | undefined, change: Partial<CredentialSettings>): void {
    const hasOwn =
      endpoint !== undefined && credentials.get(endpoint) !== undefined && pendingFor(endpoint) === undefined;
    if (hasOwn || isOpen(endpoint)) return credentials.edit(endpoint, change);
    const settings = { ...settingsFor(endpoint), ...change };
    store.setState({ pending: isBlank(settings) ? undefined : { settings, endpoint } });
  }

  function commitEndpoint({ url, headers }: Endpoint): string {
    if (isOpen(url)) credentials.addHeaders(url, headers);
    else if (headers.length > 0 || pendingFor(url) !== undefined)
      store.setState({ pending: { settings: withHeaders(settingsFor(url), headers), endpoint: url } });
    store.setState({ text: url });
    return url;
  }

  async function submit(text: string = store.getState().text): Promise<void> {
    if (isSchemaText(text)) return loadText(text);
    try {
      const url = commitEndpoint(isCurl(text) ? await parseCommand(text) : parseEndpoint(text));
      await source.loadEndpoint(url, settingsFor(url));
    } catch (error) {
      source.fail(error);
    }
  }

  function loadText(text: string): Promise<void> {
    return source.loadText(text, settingsFor(tryParseEndpoint(source.store.getState().failure?.source ?? '')?.url));
  }

  return {
    store,
    settingsFor,
    editSettings,
    submit,
    type: (text) => store.setState({ text }),
    showHeaders: (showsHeaders) => store.setState({ showsHeaders }),
    paste(text) {
      if (isCurl(text)) parseCommand(text).then(commitEndpoint).catch(source.fail);
      else if (isSchemaText(text)) void loadText(text);
      else return false;
      return true;
    },
    followSource(id) {
      const { pending } = store.getState();
      if (id !== undefined && pending?.endpoint === id) credentials.set(id, pending.settings);
      store.setState({ text: id !== undefined && isEndpoint(id) ? id : '', showsHeaders: false, pending: undefined });
    },
  };
}

/** The endpoint that the box's text names, if any. */
export function endpointIn(text: string): string | undefined {
  return isCurl(text) ? undefined : tryParseEndpoint(text)?.url;
}

async function parseCommand(text: string): Promise<Endpoint> {
  return (await import('../../endpoint/paste/parseCurl')).parseCurl(text);
}
