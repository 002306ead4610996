import { useStore } from 'zustand/react';
import type { CredentialSettings } from '../../../state/credentials/settings';
import { useApp } from '../../hooks/useApp';

/** The credentials that a load of `endpoint` from the endpoint box would send. */
export function useBoxSettings(endpoint: string | undefined): CredentialSettings {
  const { pendingEdits, credentials } = useApp();
  useStore(credentials.store);
  useStore(pendingEdits.store);
  return pendingEdits.settingsFor(endpoint);
}
