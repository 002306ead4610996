import './HeadersPanel.css';
import { useState, type KeyboardEvent, type ReactNode } from 'react';
import { droppedHeaderNames, NO_CREDENTIALS, type CredentialSettings } from '../../../state/credentials/settings';
import { useApp } from '../../hooks/useApp';
import { useCommitted } from '../../hooks/useCommitted';
import { Checkbox } from '../../ui/controls/Checkbox';

interface Props {
  readonly endpoint: string | undefined;
  readonly settings: CredentialSettings;
  readonly onChange: (change: Partial<CredentialSettings>) => void;
  /** The headers that are being sent to `endpoint`, where some can be used without a load. */
  readonly inUse?: string;
  readonly onApply: () => void;
  readonly onSubmit?: () => void;
  readonly onClose: () => void;
  readonly label?: string;
}

export function HeadersPanel({
  endpoint,
  settings,
  onChange,
  inUse,
  onApply,
  onSubmit,
  onClose,
  label = 'Request headers',
}: Props): ReactNode {
  const { site } = useApp();
  const alwaysSendsCookies = site.credentialsFor(endpoint ?? '', NO_CREDENTIALS).isSameOrigin;
  const box = useCommitted(settings.headers, (headers) => onChange({ headers }), endpoint);
  const dropped = droppedHeaderNames(box.value);
  const submitOnKey = (event: KeyboardEvent<HTMLTextAreaElement>): void => {
    box.onKeyDown(event);
    if (event.key === 'Enter' && (event.metaKey || event.ctrlKey)) (onSubmit ?? onApply)();
  };
  const [opener] = useState(() => document.activeElement);
  const closeOnEscape = ({ key, target }: KeyboardEvent): void => {
    if (key !== 'Escape') return;
    // Leaving the box commits what was typed in it.
    if (target instanceof HTMLElement) target.blur();
    if (opener instanceof HTMLElement) opener.focus();
    onClose();
  };
  return (
    <div className="headers-panel" onKeyDown={closeOnEscape}>
      <textarea
        className="field"
        aria-label={label}
        placeholder={site.pages?.headers?.map((header) => header.join(': ')).join('\n') ?? 'Authorization: Bearer …'}
        rows={3}
        spellCheck={false}
        autoCapitalize="off"
        autoFocus
        {...box}
        onKeyDown={submitOnKey}
      />
      <p className="faint">
        One <code>Name: value</code> on each line, or a JSON object. A line such as <code>?api_key=…</code> goes into
        the URL. They go to this endpoint only
        {endpoint !== undefined && (
          <>
            , at <strong>{new URL(endpoint).host}</strong>
          </>
        )}
        , and {settings.isRemembered ? 'stay in this browser until you delete the source' : 'last for this tab'}.
      </p>
      {dropped.length > 0 && (
        <p className="headers-panel-warning">
          Browsers drop {dropped.join(', ')} from a page’s requests.
          {dropped.some((name) => /^cookie/i.test(name)) &&
            ' For a session, sign in to the server’s site and tick “Send cookies”.'}
        </p>
      )}
      <div className="row">
        {!alwaysSendsCookies && (
          <Checkbox
            isChecked={settings.sendsCookies}
            onChange={(sendsCookies) => onChange({ sendsCookies })}
            hint="The server must allow credentials for this origin."
          >
            Send cookies
          </Checkbox>
        )}
        <Checkbox
          isChecked={settings.isRemembered}
          onChange={(isRemembered) => onChange({ isRemembered })}
          hint="They are stored unencrypted."
        >
          Remember in this browser
        </Checkbox>
        <span className="spacer" />
        {endpoint !== undefined && inUse !== undefined && inUse.trim() !== box.value.trim() && (
          <>
            <span className="headers-panel-warning">Not in use yet</span>
            <button className="button small" onClick={onApply}>
              Use for {new URL(endpoint).host}
            </button>
          </>
        )}
        {onSubmit && (
          <button className="button small" onClick={onSubmit}>
            Load with these headers
          </button>
        )}
      </div>
    </div>
  );
}
