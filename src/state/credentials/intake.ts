import { withoutOperation } from '../../endpoint/http/url';
import { commandKind, isSchemaText, outputAfterCommand, type CommandKind } from '../../endpoint/paste/classifyPaste';
import { parseEndpoint, type Endpoint } from '../../endpoint/paste/parseEndpoint';
import type { Site } from '../site';
import type { Source } from '../source/source';
import type { Toasts } from '../toasts';
import type { EndpointForm } from './endpointForm';

export { commandKind };

/** Decides what typed or pasted text is, a URL, a command or a schema, and takes it to the form or to a load. */
export interface Intake {
  /** Loads the text: by default, what the endpoint box holds. */
  readonly submit: (text?: string) => Promise<void>;
  /** Loads a pasted schema, or fills the form from a command. Tells whether it was either. */
  readonly paste: (text: string) => boolean;
  /** The endpoint and the headers of a command. Nothing where the text is no command. */
  readonly command: (text: string) => Promise<Endpoint> | undefined;
}

export function createIntake(form: EndpointForm, source: Source, toasts: Toasts, site: Site): Intake {
  async function readCommand(kind: CommandKind, text: string): Promise<Endpoint> {
    const command = (await import('../../endpoint/paste/parseCommand')).parseCommand(kind, text);
    if (command.otherCount > 0)
      toasts.showToast(`Only the first of ${command.otherCount + 1} requests was read.`, 'warning');
    return command;
  }

  function fill({ url: given, headers }: Endpoint): string {
    const url = withoutOperation(given);
    form.fill(url, headers);
    return url;
  }

  return {
    command(text) {
      const kind = commandKind(text);
      return kind && readCommand(kind, text).then(({ url, headers }) => ({ url: withoutOperation(url), headers }));
    },
    async submit(text = form.store.getState().text) {
      if (!site.can.openOthers) return source.store.getState().current ? source.refresh() : source.followLink(false);
      if (isSchemaText(text)) return source.loadText(text);
      try {
        const kind = commandKind(text);
        await source.loadEndpoint(fill(kind ? await readCommand(kind, text) : parseEndpoint(text)));
      } catch (error) {
        source.fail(error);
      }
    },
    paste(text) {
      // A selection from a terminal may hold our command above its output.
      const output = source.awaitsReply() ? outputAfterCommand(text) : undefined;
      if (output !== undefined) return Boolean(source.loadText(output));
      const kind = site.can.openOthers ? commandKind(text) : undefined;
      if (kind) readCommand(kind, text).then(fill).catch(source.fail);
      else if (isSchemaText(text) || (source.awaitsReply() && /^\s*[<{]|\S\s+\S/.test(text)))
        void source.loadText(text);
      else return false;
      return true;
    },
  };
}
