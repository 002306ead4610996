import { useCallback, type ReactNode } from 'react';
import { useStore } from 'zustand/react';
import { DEMO } from '../../../common/sources/source';
import type { OperationText } from '../../../state/run/operations';
import { useApp, useOpenSchema, usePreference } from '../../hooks/useApp';
import { useAsync } from '../../hooks/useAsync';
import { CopyCode } from '../../ui/controls/CopyCode';
import { CodeText } from '../../ui/text/CodeText';

/** The code that "Copy code" gives for an example. The demo has no server that code could call. */
export function ExampleCode({ example }: { readonly example: OperationText }): ReactNode {
  const { openRun, credentials } = useApp();
  const { source } = useOpenSchema();
  const language = usePreference('language');
  const { settings } = useStore(credentials.store);
  const { value: code, problem } = useAsync(
    useCallback(
      async () => (source === DEMO ? undefined : { ...(await openRun(source)).code(language, example), language }),
      // oxlint-disable-next-line react-hooks/exhaustive-deps -- the code names the user's headers
      [openRun, source, language, example, settings],
    ),
  );
  if (code === undefined && problem === undefined) return null;
  return (
    <div className="example example-code">
      <div className="row">
        <strong className="spacer">Code</strong>
        {code && <CopyCode text={example} />}
      </div>
      {(code?.remark ?? problem) && <p className="count">{code?.remark ?? problem?.title}</p>}
      {code && (
        <pre tabIndex={0}>
          <CodeText text={code.text} language={code.language} />
        </pre>
      )}
    </div>
  );
}
