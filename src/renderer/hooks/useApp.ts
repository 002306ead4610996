import { createContext, use } from 'react';
import { useStore } from 'zustand/react';
import type { Catalog } from '../../schema/catalog';
import type { App } from '../../state/createApp';
import type { Address } from '../../state/navigation/address';
import type { PreferenceValues } from '../../state/preferences';
import type { SourceState } from '../../state/source/sourceStore';

export const AppContext = createContext<App | undefined>(undefined);
export const CatalogContext = createContext<Catalog | undefined>(undefined);

/** What every link carries after its coordinate. A context, since thousands of links must not each follow the store. */
export const LinkQueryContext = createContext<string>('');

export function useApp(): App {
  const app = use(AppContext);
  if (app === undefined) throw new Error('The app is not mounted.');
  return app;
}

export function useSource<T>(select: (state: SourceState) => T): T {
  return useStore(useApp().source.store, select);
}

export function useAddress(): Address;
export function useAddress<T>(select: (address: Address) => T): T;
export function useAddress(select: (address: Address) => unknown = (address) => address): unknown {
  return useStore(useApp().navigation.store, select);
}

export function usePreference<Name extends keyof PreferenceValues>(name: Name): PreferenceValues[Name] {
  return useStore(useApp().preferences.store, (state) => state[name]);
}

export function useCatalog(): Catalog {
  const catalog = use(CatalogContext);
  if (catalog === undefined) throw new Error('No schema is open.');
  return catalog;
}
