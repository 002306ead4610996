import { createContext, use } from 'react';
import { useStore } from 'zustand/react';
import type { Catalog } from '../../schema/catalog';
import { preferences, type Preferences } from '../../state/preferences';
import { session, type Session } from '../../state/session';

export const CatalogContext = createContext<Catalog | undefined>(undefined);

/** What every link carries after its coordinate. A context, since thousands of links must not each follow the store. */
export const LinkQueryContext = createContext<string>('');

export function useSession<T>(select: (state: Session) => T): T {
  return useStore(session, select);
}

export function usePreference<Name extends keyof Preferences>(name: Name): Preferences[Name] {
  return useStore(preferences, (state) => state[name]);
}

export function useCatalog(): Catalog {
  const catalog = use(CatalogContext);
  if (catalog === undefined) throw new Error('No schema is open.');
  return catalog;
}
