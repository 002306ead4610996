import { useStore } from 'zustand/react';
import type { CredentialSettings } from '../../../state/credentials/settings';
import { useApp } from '../../hooks/useApp';

/** The credentials that a load of `endpoint` from the endpoint box would send. */
export function useBoxSettings(endpoint: string | undefined): CredentialSettings {
  const { endpointForm, credentials } = useApp();
  useStore(credentials.store);
  useStore(endpointForm.store);
  return endpointForm.settingsFor(endpoint);
}
