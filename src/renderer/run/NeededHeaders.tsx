import type { ReactNode } from 'react';
import { useStore } from 'zustand/react';
import { validHeaders } from '../../state/credentials/settings';
import { useApp } from '../hooks/useApp';

/** The headers that a published site asks for, until the reader has given them. */
export function NeededHeaders(): ReactNode {
  const { site, credentials, endpointForm } = useApp();
  useStore(credentials.store);
  const given = validHeaders(credentials.get(site.endpoint ?? '')?.headers ?? '').map(([name]) => name.toLowerCase());
  const missing = site.pages?.headers?.filter(([name]) => !given.includes(name.toLowerCase()));
  if (!missing?.length) return null;
  return (
    <p className="toolbar">
      This API takes
      {missing.map(([name, value]) => (
        <code key={name}>
          {name}: {value}
        </code>
      ))}
      <button className="button small" onClick={() => endpointForm.showHeaders(true)}>
        Add yours
      </button>
    </p>
  );
}
