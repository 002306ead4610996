import type { GraphQLSchema } from 'graphql';
import { inShortTasks } from '../../common/async/inShortTasks';
import { buildInSteps } from '../../printer/toGraphQLSchema';
import type { Definition } from '../../schema/model';
import { deserializeDefinition, type SerializedSchema } from '../../schema/serialize';
import type { TypeIndex } from '../../schema/TypeIndex';

const built = new WeakMap<TypeIndex, Promise<GraphQLSchema | undefined>>();

/** The schema for the editor's completion and lint. Where graphql-js cannot build one, the editor loses only those. */
export function hintsFor(typeIndex: TypeIndex): Promise<GraphQLSchema | undefined> {
  const hints = built.get(typeIndex) ?? inShortTasks(build(typeIndex.serialized)).catch(() => undefined);
  built.set(typeIndex, hints);
  return hints;
}

function* build(serialized: SerializedSchema): Generator<void, GraphQLSchema> {
  const definitions = new Map<string, Definition>();
  for (const [index, name] of serialized.names.entries()) {
    definitions.set(name, deserializeDefinition(serialized, index));
    yield;
  }
  return yield* buildInSteps({ ...serialized.head, definitions }, { assumeValid: true });
}
