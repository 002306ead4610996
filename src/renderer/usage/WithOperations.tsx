import { useSchemaState } from '../hooks/useApp';
import type { ReactNode } from 'react';
import { lazyComponent } from '../ui/deferred/lazy';

const YourOperations = lazyComponent(async () => (await import('./YourOperations')).YourOperations);

/** Loads and shows "Your operations" only where there are any. */
export function WithOperations({ coordinate }: { readonly coordinate: string }): ReactNode {
  return useSchemaState(({ operations }) => operations !== undefined) && <YourOperations coordinate={coordinate} />;
}
