import { createStore } from 'zustand/vanilla';
import { isEndpoint, type SourceId } from '../../common/sources/source';
import { withoutOperation } from '../../endpoint/http/url';
import { commandKind, isSchemaText, outputAfterCommand, type CommandKind } from '../../endpoint/paste/classifyPaste';
import { parseEndpoint, tryParseEndpoint, type Endpoint } from '../../endpoint/paste/parseEndpoint';
import type { Host } from '../host';
import type { ReadonlyStore } from '../ReadonlyStore';
import type { Source } from '../source/source';
import type { Toasts } from '../toasts';
import type { PendingEdits } from './pendingEdits';

export interface EndpointBoxState {
  readonly text: string;
  readonly showsHeaders: boolean;
}

export interface EndpointBox {
  readonly store: ReadonlyStore<EndpointBoxState>;
  readonly type: (text: string) => void;
  readonly showHeaders: (isShown: boolean) => void;
  /** Loads a URL, a command or a schema: by default, what the box holds. */
  readonly submit: (text?: string) => Promise<void>;
  /** Loads a pasted schema, or fills the box and the headers from a command. Tells whether it was either. */
  readonly paste: (text: string) => boolean;
  /** Starts afresh with a source. */
  readonly show: (source: SourceId | undefined) => void;
  /** Shows the open endpoint again. Tells whether the box held another. */
  readonly revert: () => boolean;
}

export function createEndpointBox(pendingEdits: PendingEdits, source: Source, toasts: Toasts, host: Host): EndpointBox {
  const store = createStore<EndpointBoxState>(() => ({ text: host.endpoint ?? '', showsHeaders: false }));

  async function readCommand(kind: CommandKind, text: string): Promise<Endpoint> {
    const command = (await import('../../endpoint/paste/parseCommand')).parseCommand(kind, text);
    if (command.otherCount > 0)
      toasts.showToast(`Only the first of ${command.otherCount + 1} requests was read.`, 'warning');
    return command;
  }

  function commitEndpoint({ url: given, headers }: Endpoint): string {
    const url = withoutOperation(given);
    pendingEdits.submit(url, headers);
    store.setState({ text: url });
    return url;
  }

  return {
    store,
    type: (text) => store.setState({ text }),
    showHeaders: (showsHeaders) => store.setState({ showsHeaders }),
    async submit(text = store.getState().text) {
      if (host.isFixed) return source.store.getState().current ? source.refresh() : source.followLink(false);
      if (isSchemaText(text)) return source.loadText(text);
      try {
        const kind = commandKind(text);
        await source.loadEndpoint(commitEndpoint(kind ? await readCommand(kind, text) : parseEndpoint(text)));
      } catch (error) {
        source.fail(error);
      }
    },
    paste(text) {
      // A selection from a terminal may hold our command above its output.
      const output = source.awaitsReply() ? outputAfterCommand(text) : undefined;
      if (output !== undefined) return Boolean(source.loadText(output));
      const kind = host.isFixed ? undefined : commandKind(text);
      if (kind) readCommand(kind, text).then(commitEndpoint).catch(source.fail);
      else if (isSchemaText(text) || (source.awaitsReply() && /^\s*[<{]|\S\s+\S/.test(text)))
        void source.loadText(text);
      else return false;
      return true;
    },
    show: (id) =>
      store.setState({ text: host.endpoint ?? (id !== undefined && isEndpoint(id) ? id : ''), showsHeaders: false }),
    revert() {
      const id = source.store.getState().current?.source;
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
