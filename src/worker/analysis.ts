import { exampleOperation, type ExampleOperation } from '../analysis/examples/exampleOperation';
import { TypeGraph, type Direction, type Neighbour } from '../analysis/graph/neighbours';
import { indexPossibleTypes } from '../analysis/graph/possibleTypes';
import { RouteMap, type Route } from '../analysis/graph/routes';
import { SearchIndex, type SearchRequest, type SearchResults } from '../analysis/search/SearchIndex';
import { shapeSchema, type SdlOptions } from '../analysis/shapeSchema';
import { indexUsages, listDeprecations, type Deprecation, type Usage } from '../analysis/graph/usages';
import { printSchema, type PrintedSchema } from '../printer/printSchema';
import { parseCoordinate } from '../schema/coordinate';
import type { Schema } from '../schema/model';
import { unpackSchema, type Pack } from '../schema/pack';

// A worker answers for one schema in its life, and builds each index when it is first needed.
let schema: Schema;
const possibleTypes = once(() => indexPossibleTypes(schema));
const usageIndex = once(() => indexUsages(schema));
const routeMap = once(() => new RouteMap(schema, possibleTypes()));
const searchIndex = once(() => new SearchIndex(schema));
const graph = once(() => new TypeGraph(schema));

export function open(pack: Pack): void {
  schema = unpackSchema(pack);
}

export function sdl(options: SdlOptions): PrintedSchema & { readonly bytes: number } {
  const printed = printSchema(shapeSchema(schema, options));
  return { ...printed, bytes: new TextEncoder().encode(printed.text).length };
}

export function search(request: SearchRequest): SearchResults {
  return searchIndex().search(request);
}

export function usages(name: string): readonly Usage[] {
  return usageIndex().get(name) ?? [];
}

export function routes(type: string): Route[] {
  return routeMap().routesTo(type);
}

export function neighbours(type: string, direction: Direction): Neighbour[] {
  return graph().neighbours(type, direction);
}

export function unreachableAndDeprecated(): { unreachable: string[]; deprecations: Deprecation[] } {
  return { unreachable: routeMap().unreachableTypes(), deprecations: listDeprecations(schema) };
}

/** For a field, by its best route. For a type, by the route with that index. */
export function operation(coordinate: string, routeIndex: number): ExampleOperation | undefined {
  const { definition, member } = parseCoordinate(coordinate, (name) => schema.definitions.has(name));
  const route = member === undefined ? routes(definition)[routeIndex] : routeMap().routeToField(definition, member);
  return route && exampleOperation(schema, possibleTypes(), route);
}

function once<T>(build: () => T): () => T {
  let built: T | undefined;
  return () => (built ??= build());
}
