import { useState, type ReactNode } from 'react';
import { rescueCommand } from '../../../state/curl';
import { copy } from '../../../state/handOver';
import { Checkbox } from '../../ui/controls/Checkbox';
import { Icon } from '../../ui/Icon';

/** The way round CORS: a command whose output can be dropped or pasted back in. */
export function CurlRescue({ endpoint }: { readonly endpoint: string }): ReactNode {
  const [isOld, setIsOld] = useState(false);
  const command = rescueCommand(endpoint, isOld ? '2018' : 'newest');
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
        <button className="button" onClick={() => void copy('the curl command', command)}>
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
