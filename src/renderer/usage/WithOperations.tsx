import { useSchemaState } from '../hooks/useApp';
import type { ReactNode } from 'react';
import { YourOperations } from '../schema/lazyDetails';

/** Loads and shows "Your operations" only where there are any. */
export function WithOperations({ coordinate }: { readonly coordinate: string }): ReactNode {
  return useSchemaState(({ operations }) => operations !== undefined) && <YourOperations coordinate={coordinate} />;
}
