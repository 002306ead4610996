import type { GraphQLSchema } from 'graphql';
import { toGraphQLSchema } from '../../printer/toGraphQLSchema';
import type { Catalog } from '../../schema/catalog';
import { unpackSchema } from '../../schema/pack';

const built = new WeakMap<Catalog, GraphQLSchema | undefined>();

/** The schema for the editor's completion and lint. Where graphql-js cannot build one, the editor loses only those. */
export function hintsFor(catalog: Catalog): GraphQLSchema | undefined {
  if (!built.has(catalog)) built.set(catalog, tryBuilding(catalog));
  return built.get(catalog);
}

function tryBuilding({ pack }: Catalog): GraphQLSchema | undefined {
  try {
    return toGraphQLSchema(unpackSchema(pack), { assumeValid: true });
  } catch {
    return undefined;
  }
}
