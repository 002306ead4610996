import { exampleOperation, type ExampleOperation } from '../../analysis/examples/exampleOperation';
import { TypeGraph, type Direction, type Neighbour } from '../../analysis/graph/neighbours';
import { indexPossibleTypes } from '../../analysis/graph/possibleTypes';
import { RouteMap, type Route } from '../../analysis/graph/routes';
import { indexUsages, listDeprecations, type Deprecation, type Usage } from '../../analysis/graph/usages';
import { SearchIndex, type SearchRequest, type SearchResults } from '../../analysis/search/SearchIndex';
import { shapeSchema, type SdlOptions } from '../../analysis/shapeSchema';
import { once } from '../../common/once';
import { printSchema, type PrintedSchema } from '../../printer/printSchema';
import { parseCoordinate } from '../../schema/coordinate';
import type { Schema } from '../../schema/model';
import { unpackSchema, type Pack } from '../../schema/pack';

export type Sdl = PrintedSchema & { readonly bytes: number };

/** Answers questions about one schema, and builds each index when it is first needed. */
export class Analyser {
  readonly #schema: Schema;
  readonly #possibleTypes = once(() => indexPossibleTypes(this.#schema));
  readonly #usages = once(() => indexUsages(this.#schema));
  readonly #routes = once(() => new RouteMap(this.#schema, this.#possibleTypes()));
  readonly #searchIndex = once(() => new SearchIndex(this.#schema));
  readonly #graph = once(() => new TypeGraph(this.#schema));

  constructor(pack: Pack) {
    this.#schema = unpackSchema(pack);
  }

  sdl(options: SdlOptions): Sdl {
    const printed = printSchema(shapeSchema(this.#schema, options));
    return { ...printed, bytes: new TextEncoder().encode(printed.text).length };
  }

  search(request: SearchRequest): SearchResults {
    return this.#searchIndex().search(request);
  }

  usages(name: string): readonly Usage[] {
    return this.#usages().get(name) ?? [];
  }

  routes(type: string): Route[] {
    return this.#routes().routesTo(type);
  }

  neighbours(type: string, direction: Direction): Neighbour[] {
    return this.#graph().neighbours(type, direction);
  }

  unreachableAndDeprecated(): { unreachable: string[]; deprecations: Deprecation[] } {
    return { unreachable: this.#routes().unreachableTypes(), deprecations: listDeprecations(this.#schema) };
  }

  /** For a field, by its best route. For a type, by the route with that index. */
  operation(coordinate: string, routeIndex: number): ExampleOperation | undefined {
    const { definition, member } = parseCoordinate(coordinate, (name) => this.#schema.definitions.has(name));
    const route =
      member === undefined ? this.routes(definition)[routeIndex] : this.#routes().routeToField(definition, member);
    return route && exampleOperation(this.#schema, this.#possibleTypes(), route);
  }
}
