import { useStore } from 'zustand/react';
import { useApp } from '../hooks/useApp';
import type { ReactNode } from 'react';
import type { Extension } from '../../platform/extension';

/** The hosts that the extension may call whatever their CORS policy. */
export function AllowedHosts({ extension }: { readonly extension: Extension }): ReactNode {
  const { toasts } = useApp();
  const patterns = useStore(extension.allowedHosts);
  if (patterns.length === 0) return null;
  return (
    <section className="allowed-hosts" aria-label="Allowed hosts">
      <h2>Allowed hosts</h2>
      {patterns.map((pattern) => {
        const name = pattern.replace(/\/\*$/, '');
        return (
          <p key={pattern} className="row">
            <span className="clipped spacer">{name}</span>
            <button
              className="button quiet small"
              aria-label={`Withdraw access to ${name}`}
              onClick={() => void extension.withdraw(pattern).catch(toasts.showError)}
            >
              Withdraw
            </button>
          </p>
        );
      })}
    </section>
  );
}
