import { Icon } from '../../ui/controls/Icon';
import { useWriter } from '../../hooks/useAsync';
import { useApp } from '../../hooks/useApp';
import type { ReactNode } from 'react';

export function CopyWithOperations({ type }: { readonly type: string }): ReactNode {
  const { output } = useApp();
  const writer = useWriter();
  return (
    <button
      className="button quiet small"
      title={`A valid SDL of ${type} and the operations that give or change it, with other types cut short`}
      onClick={() => output.copy(`${type} with its operations`, writer.sdlWithOperations(type))}
    >
      <Icon name="copy" /> Copy with its operations
    </button>
  );
}
