import type { GraphQLSchema } from 'graphql';
import { nextTask } from '../../common/nextTask';
import { buildInSteps } from '../../printer/toGraphQLSchema';
import type { Catalog } from '../../schema/catalog';
import type { Definition } from '../../schema/model';
import { unpackDefinition, type Pack } from '../../schema/pack';

const TASK_MILLISECONDS = 15;

const built = new WeakMap<Catalog, Promise<GraphQLSchema | undefined>>();

/** The schema for the editor's completion and lint. Where graphql-js cannot build one, the editor loses only those. */
export function hintsFor(catalog: Catalog): Promise<GraphQLSchema | undefined> {
  const hints = built.get(catalog) ?? inShortTasks(build(catalog.pack)).catch(() => undefined);
  built.set(catalog, hints);
  return hints;
}

function* build(pack: Pack): Generator<void, GraphQLSchema> {
  const definitions = new Map<string, Definition>();
  for (const [index, name] of pack.names.entries()) {
    definitions.set(name, unpackDefinition(pack, index));
    yield;
  }
  return yield* buildInSteps({ ...pack.head, definitions }, { assumeValid: true });
}

async function inShortTasks<T>(steps: Generator<void, T>): Promise<T> {
  let startedAt = performance.now();
  for (let step = steps.next(); ; step = steps.next()) {
    if (step.done) return step.value;
    if (performance.now() - startedAt < TASK_MILLISECONDS) continue;
    await nextTask();
    startedAt = performance.now();
  }
}
