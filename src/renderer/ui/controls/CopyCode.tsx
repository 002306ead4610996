import type { ReactNode } from 'react';
import { DEMO } from '../../../common/sources/source';
import { LANGUAGES } from '../../../common/config/languages';
import type { OperationText } from '../../../state/run/operations';
import { useApp, useOpenSchema, usePreference } from '../../hooks/useApp';
import { Icon } from './Icon';

/** Takes a call away as code: that of `text`, or else of Run's draft. The demo has no server that code could call. */
export function CopyCode({ text }: { readonly text?: OperationText }): ReactNode {
  const { openRun, output, preferences } = useApp();
  const { source } = useOpenSchema();
  const language = usePreference('language');
  if (source === DEMO) return null;
  const copy = (): void => {
    const code = openRun(source).then((run) => run.code(language, text));
    output.copy(
      `the ${language} code`,
      code.then((one) => one.text),
      code.then((one) => one.remark),
    );
  };
  return (
    <span className="row copy-code">
      <select
        className="field small"
        aria-label="Language"
        value={language}
        onChange={({ target }) => preferences.set({ language: target.value as typeof language })}
      >
        {LANGUAGES.map((one) => (
          <option key={one}>{one}</option>
        ))}
      </select>
      <button className="button quiet small" onClick={copy}>
        <Icon name="copy" />
        Copy code
      </button>
    </span>
  );
}
