import type { ClipboardEvent, ReactNode } from 'react';
import { useApp } from '../hooks/useApp';
import { useCommitted } from '../hooks/useCommitted';
import { HeadersPanel } from '../shell/endpointBox/HeadersPanel';
import { useDestination } from './useRun';

/** A schema that came from a file does not say where its server is. */
export function SendTo(): ReactNode {
  const destination = useDestination();
  const endpoint = destination.endpoint();
  const box = useCommitted(destination.sendTo, destination.commitSendTo);
  const { showsHeaders = false } = destination;
  const { intake, toasts } = useApp();
  const takeCommand = (event: ClipboardEvent): void => {
    const command = intake.command(event.clipboardData.getData('text').trim());
    if (command === undefined) return;
    event.preventDefault();
    command.then(destination.fillSendTo, toasts.showError);
  };
  return (
    <div className="toolbar send-to" onPaste={takeCommand}>
      <label className="choice spacer">
        Send to
        <input
          className="field small spacer"
          placeholder="This schema came from a file. Enter the URL of its server."
          inputMode="url"
          spellCheck={false}
          aria-invalid={destination.sendTo !== '' && endpoint === undefined}
          {...box}
        />
      </label>
      <button
        className="button quiet small"
        disabled={box.value === ''}
        aria-expanded={showsHeaders}
        onClick={() => destination.showHeaders(!showsHeaders)}
      >
        Its headers…
      </button>
      {showsHeaders && endpoint !== undefined && (
        <HeadersPanel
          label="Headers for operations"
          endpoint={endpoint}
          settings={{ ...destination.settings(), headers: destination.typedHeaders ?? destination.settings().headers }}
          inUse={destination.settings().headers}
          onApply={destination.applyHeaders}
          onChange={destination.editSettings}
          onClose={() => destination.showHeaders(false)}
        />
      )}
    </div>
  );
}
