import './Failure.css';
import type { ReactNode } from 'react';
import { fallbackCommand, type CurlFallback, type ShellName } from '../../../state/source/fallbackCommand';
import { useApp, usePreference } from '../../hooks/useApp';
import { Icon } from '../../ui/controls/Icon';
import { MOD_KEY } from '../../ui/controls/keys';
import { useBoxSettings } from '../endpointBox/useBoxSettings';

const TO_CLIPBOARD: Readonly<Record<ShellName, string>> = {
  bash: MOD_KEY === 'Ctrl' ? '| xclip -selection clipboard' : '| pbcopy',
  PowerShell: '| Set-Clipboard',
  cmd: '| clip',
};

/** The way round CORS: a command whose output can be dropped or pasted back in. */
export function CurlCommand({ curlFallback }: { readonly curlFallback: CurlFallback }): ReactNode {
  const app = useApp();
  const shell = usePreference('shell') ?? (navigator.userAgent.includes('Windows') ? 'PowerShell' : 'bash');
  const command = fallbackCommand(app, curlFallback, useBoxSettings(curlFallback.endpoint), shell);
  return (
    <>
      <p>
        Run this in a terminal, and paste its output on this page. For a large schema, add{' '}
        <code>{TO_CLIPBOARD[shell]}</code>, or add <code>-o schema.json</code> and drop that file here.
      </p>
      <pre
        className="problem-quote curl-fallback-command"
        tabIndex={0}
        onCopy={() => app.source.expectReplyTo(curlFallback)}
      >
        {command}
      </pre>
      <div className="row">
        <button
          className="button"
          onClick={() => {
            app.source.expectReplyTo(curlFallback);
            app.output.copy('the curl command', command);
          }}
        >
          <Icon name="copy" />
          Copy the command
        </button>
        <select
          className="field"
          aria-label="Shell"
          value={shell}
          onChange={({ target }) => app.preferences.set({ shell: target.value as ShellName })}
        >
          {Object.keys(TO_CLIPBOARD).map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      </div>
    </>
  );
}

export function WiderCommand({ curlFallback }: { readonly curlFallback: CurlFallback }): ReactNode {
  return (
    <div className="problem">
      <p className="problem-title">The server has more to give than that command asked for.</p>
      <CurlCommand curlFallback={curlFallback} />
    </div>
  );
}
