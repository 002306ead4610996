import { createContext, use, useSyncExternalStore } from 'react';
import type { ReadonlyStore } from '../../state/ReadonlyStore';
import type { TypeIndex } from '../../schema/TypeIndex';
import type { App } from '../../state/createApp';
import type { Address } from '../../state/navigation/address';
import type { PreferenceValues } from '../../state/preferences';
import type { Abilities } from '../../state/site';
import type { OpenSchema } from '../../state/source/OpenSchema';
import type { SchemaState } from '../../state/source/OpenSchema';
import type { SourceState } from '../../state/source/slots';

export const AppContext = createContext<App | undefined>(undefined);
export const OpenSchemaContext = createContext<OpenSchema | undefined>(undefined);
/** The open schema's types, in the form that the address asks for. */
export const TypeIndexContext = createContext<TypeIndex | undefined>(undefined);

/** What every link carries after its coordinate. A context, since thousands of links must not each follow the store. */
export const LinkQueryContext = createContext<string>('');

/** zustand's own hook would give a written page the store's first state. */
function useStore<State, T>({ subscribe, getState }: ReadonlyStore<State>, select: (state: State) => T): T {
  const read = (): T => select(getState());
  return useSyncExternalStore(subscribe, read, read);
}

export function useApp(): App {
  const app = use(AppContext);
  if (app === undefined) throw new Error('The app is not mounted.');
  return app;
}

export function useAbilities(): Abilities {
  return useApp().site.can;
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

export function useTypeIndex(): TypeIndex {
  const typeIndex = use(TypeIndexContext);
  if (typeIndex === undefined) throw new Error('No schema is open.');
  return typeIndex;
}

export function useOpenSchema(): OpenSchema {
  const open = use(OpenSchemaContext);
  if (open === undefined) throw new Error('No schema is open.');
  return open;
}

export function useSchemaState<T>(select: (state: SchemaState) => T): T {
  return useStore(useOpenSchema().store, select);
}
