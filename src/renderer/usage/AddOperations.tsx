import { askForFolder } from '../../platform/folders';
import { useApp } from '../hooks/useApp';
import type { ReactNode } from 'react';

export function AddOperations({ label = 'Add your operations' }: { readonly label?: string }): ReactNode {
  const { source, site } = useApp();
  if (!site.views.includes('usage')) return null;
  return (
    <button
      className="button small"
      title="Choose your app’s folder, to see what it uses and which changes affect it. Nothing is uploaded."
      onClick={() => askForFolder((folder) => void source.addOperations(folder))}
    >
      {label}
    </button>
  );
}
