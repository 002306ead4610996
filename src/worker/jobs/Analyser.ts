import { exampleOperation, type ExampleOperation } from '../../analysis/examples/exampleOperation';
import { MAIN_TYPE_COUNT, rankTypes } from '../../analysis/graph/importance';
import { indexPossibleTypes } from '../../analysis/graph/possibleTypes';
import { indexRootFields, type RootField } from '../../analysis/graph/rootFields';
import { RouteMap, type Route } from '../../analysis/graph/routes';
import { TypeGraph, type Direction } from '../../analysis/graph/TypeGraph';
import { indexUsages, listDeprecations, type Deprecation, type Usage } from '../../analysis/graph/usages';
import { nextNeighbours, startingTypes } from '../../analysis/map/chooseTypes';
import type { MapRequest } from '../../analysis/map/drawMap';
import type { Drawing } from '../../analysis/map/geometry';
import { SearchIndex, type SearchRequest, type SearchResults } from '../../analysis/search/SearchIndex';
import { shapeSchema, type SdlOptions } from '../../analysis/shapeSchema';
import { once } from '../../common/once';
import { firstSentence } from '../../common/plainText';
import { printSchema, type PrintedSchema } from '../../printer/printSchema';
import { parseCoordinate } from '../../schema/coordinate';
import type { Schema } from '../../schema/model';
import { unpackSchema, type Pack } from '../../schema/pack';

export type Sdl = PrintedSchema & { readonly bytes: number };

export interface MainType {
  readonly name: string;
  readonly summary: string;
  readonly rootFields: readonly RootField[];
}

/** Answers questions about one schema, and builds each index when it is first needed. */
export class Analyser {
  readonly #schema: Schema;
  readonly #possibleTypes = once(() => indexPossibleTypes(this.#schema));
  readonly #usages = once(() => indexUsages(this.#schema));
  readonly #routes = once(() => new RouteMap(this.#schema, this.#possibleTypes()));
  readonly #graph = once(() => new TypeGraph(this.#schema));
  readonly #importance = once(() => rankTypes(this.#graph()));
  readonly #rootFields = once(() => indexRootFields(this.#graph()));
  readonly #searchIndex = once(() => new SearchIndex(this.#graph(), this.#importance()));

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

  mainTypes(): MainType[] {
    return [...this.#importance().keys()].slice(0, MAIN_TYPE_COUNT).map((name) => ({
      name,
      summary: firstSentence(this.#schema.definitions.get(name)?.description ?? ''),
      rootFields: this.rootFields(name),
    }));
  }

  rootFields(type: string): readonly RootField[] {
    return this.#rootFields().get(type) ?? [];
  }

  startingTypes(): string[] {
    return startingTypes(this.#graph(), this.#importance());
  }

  /** A type between the most important of those that lead to it and of those that it leads to, added to `drawn`. */
  withNeighbours(type: string, drawn: readonly string[]): string[] {
    const next = (direction: Direction): string[] =>
      nextNeighbours(this.#graph(), this.#importance(), type, direction, new Set(drawn));
    // Inputs, enums and helpers are not in the graph, but their users are neighbours too.
    const users = this.#graph().isDrawable(type)
      ? []
      : this.usages(type)
          .slice(0, 6)
          .map(({ coordinate }) => coordinate.replace(/[.(].*/s, ''));
    return [...new Set([...drawn, ...next('in'), ...users, type, ...next('out')])];
  }

  async drawMap(request: MapRequest): Promise<Drawing> {
    return (await import('../../analysis/map/drawMap')).drawMap(this.#graph(), this.#possibleTypes(), request);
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
