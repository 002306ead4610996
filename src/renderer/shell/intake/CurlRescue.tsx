import { useState, type ReactNode } from 'react';
import { rescueCommand } from '../../../state/source/rescueCommand';
import { useApp } from '../../hooks/useApp';
import { Checkbox } from '../../ui/controls/Checkbox';
import { Icon } from '../../ui/Icon';
import { useBoxSettings } from './useBoxSettings';

/** The way round CORS: a command whose output can be dropped or pasted back in. */
export function CurlRescue({ endpoint }: { readonly endpoint: string }): ReactNode {
  const [isOld, setIsOld] = useState(false);
  const { output } = useApp();
  const command = rescueCommand(endpoint, useBoxSettings(endpoint), isOld ? '2018' : 'newest');
  return (
    <>
      <p>
        Run this in a terminal and paste its output on this page, or add <code>&gt; schema.json</code> and drop that
        file here.
      </p>
      <pre className="problem-quote curl-rescue-command" tabIndex={0}>
        {command}
      </pre>
      <div className="row">
        <button className="button" onClick={() => output.copy('the curl command', command)}>
          <Icon name="copy" />
          Copy the command
        </button>
        <Checkbox isChecked={isOld} onChange={setIsOld}>
          Ask less, if the server refuses it
        </Checkbox>
      </div>
    </>
  );
}
