import './EndpointBox.css';
import type { ClipboardEvent, FormEvent, ReactNode } from 'react';
import { useStore } from 'zustand/react';
import { endpointIn } from '../../../state/credentials/endpointForm';
import { validHeaders } from '../../../state/credentials/settings';
import { useApp } from '../../hooks/useApp';
import { useShell } from '../../hooks/useShell';
import { HeadersPanel } from './HeadersPanel';
import { useBoxSettings } from './useBoxSettings';

interface Props {
  readonly placeholder?: string;
  /** On the start page it is large, takes the focus and has a button. */
  readonly isHero?: boolean;
}

export function EndpointBox({ placeholder = 'https://api.example.com/graphql', isHero }: Props): ReactNode {
  const { endpointForm, intake, source } = useApp();
  const { endpointRef, focusMain } = useShell();
  const { text } = useStore(endpointForm.store);
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    const { current: before } = source.store.getState();
    // Once the schema shows, keys are for it: "/" searches. After a failure, the box is still wanted.
    const stop = source.store.subscribe(({ current, candidate, failure }) => {
      if (candidate !== undefined && current === before) return;
      stop();
      if (failure === undefined && current !== before && document.activeElement === endpointRef.current) focusMain();
    });
    void intake.submit().finally(stop);
  };
  // A one-line box would drop the line breaks of a command or a schema.
  const paste = (event: ClipboardEvent): void => {
    if (intake.paste(event.clipboardData.getData('text'))) event.preventDefault();
  };
  return (
    <form className="endpoint-box" onSubmit={submit}>
      <div className="endpoint-box-field">
        <input
          ref={endpointRef}
          aria-label="Endpoint URL"
          placeholder={placeholder}
          value={text}
          inputMode="url"
          enterKeyHint="go"
          autoComplete="off"
          autoCapitalize="off"
          spellCheck={false}
          autoFocus={isHero}
          onChange={(event) => endpointForm.type(event.target.value)}
          onPaste={paste}
          onKeyDown={({ key }) =>
            key === 'Escape' && endpointForm.revert(source.store.getState().current?.source ?? '')
          }
        />
        <HeadersButton />
      </div>
      {isHero && <button className="button primary">Open</button>}
    </form>
  );
}

export function HeadersButton(): ReactNode {
  const { endpointForm } = useApp();
  const { text, showsHeaders } = useStore(endpointForm.store);
  const count = validHeaders(useBoxSettings(endpointIn(text)).headers).length;
  return (
    <button
      type="button"
      className="button quiet small"
      aria-expanded={showsHeaders}
      onClick={() => endpointForm.showHeaders(!showsHeaders)}
    >
      Headers…
      {count > 0 && (
        <span className="badge" aria-hidden>
          {count}
        </span>
      )}
    </button>
  );
}

/** The editor for the headers of whatever endpoint the box holds. */
export function EndpointHeaders(): ReactNode {
  const { endpointForm, intake, credentials, site, source } = useApp();
  const open = useStore(source.store, ({ current }) => current?.source);
  const { text, showsHeaders } = useStore(endpointForm.store);
  const endpoint = endpointIn(text);
  const settings = useBoxSettings(endpoint);
  // A site that brings its schema as a file loads nothing from its endpoint.
  const canLoad = site.can.openOthers || site.source === site.endpoint;
  return (
    showsHeaders && (
      <HeadersPanel
        endpoint={endpoint}
        settings={settings}
        onChange={(change) => endpointForm.edit(endpoint, change)}
        inUse={endpoint === (site.endpoint ?? open) ? (credentials.get(endpoint ?? '')?.headers ?? '') : undefined}
        onApply={() => endpointForm.apply(endpoint ?? '')}
        onSubmit={canLoad ? () => void intake.submit() : undefined}
        onClose={() => endpointForm.showHeaders(false)}
      />
    )
  );
}
