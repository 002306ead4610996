import { exampleResponse } from './examples/exampleResponse';
import { mapCards, type MapRequest } from './map/mapCards';
import type { Card } from './map/cards';
import { findTopics, type Topic } from './topics/findTopics';
import { once } from '../common/async/once';
import { firstSentence } from '../common/text/plainText';
import { memberCoordinate, parseCoordinate } from '../schema/coordinate';
import { linkedName } from '../schema/federation';
import { rootOperation, type Schema } from '../schema/model';
import { namedType } from '../schema/typeRef';
import { exampleOperation, type ExampleOperation } from './examples/exampleOperation';
import { exampleVariables, type ExampleSchema } from './examples/exampleValue';
import { operationContext, type OperationContext } from './topics/operationContext';
import { FederationFacts } from './federation/FederationFacts';
import { subgraphFilter, type SubgraphFilter } from './federation/subgraphFilter';
import { MAIN_TYPE_COUNT, rankTypes } from './graph/importance';
import { indexPossibleTypes, type PossibleTypes } from './graph/possibleTypes';
import { indexRootFields, type RootField, type RootFieldOfType } from './graph/rootFields';
import { RouteMap, routeMapOf, type Route } from './graph/routes';
import { TypeGraph, type Direction } from './graph/TypeGraph';
import { listDeprecations, ReferenceIndex, type Deprecation, type Reference } from './graph/references';
import { IdQueries } from './ids/IdQueries';
import { idSources, type IdSource } from './ids/idSources';
import { nextNeighbours, startingTypes } from './map/chooseTypes';
import { SearchIndex, type SearchRequest, type SearchResults } from './search/SearchIndex';

export interface MainType {
  readonly name: string;
  readonly summary: string;
  readonly rootFields: readonly RootField[];
}

/** Answers questions about one schema, and builds each index when it is first needed. */
export class Analyser {
  readonly #schema: Schema;
  readonly #possibleTypes = once(() => indexPossibleTypes(this.#schema));
  readonly #references = once(() => new ReferenceIndex(this.#schema));
  readonly #routes = (): RouteMap => routeMapOf(this.#schema);
  readonly #graph = once(() => new TypeGraph(this.#schema));
  readonly #importance = once(() => rankTypes(this.#graph()));
  readonly #rootFields = once(() => indexRootFields(this.#graph()));
  readonly #idQueries = once(() => new IdQueries(this.#graph(), this.#rootFields()));
  readonly #facts = once(
    () =>
      this.#schema.federation &&
      new FederationFacts(this.#schema.federation, (name) => this.#schema.definitions.get(name)),
  );
  readonly #filters = new Map<string | undefined, SubgraphFilter | undefined>();
  readonly #searchIndex = once(() => new SearchIndex(this.#graph(), this.#importance()));

  readonly #topics = once(() => findTopics(this.#graph(), this.#importance()));

  constructor(schema: Schema) {
    this.#schema = schema;
  }

  prepareSearch(): Promise<void> {
    return this.#searchIndex().warmUp();
  }

  search(request: SearchRequest): SearchResults {
    return this.#searchIndex().search(request, this.#filter(request.subgraph));
  }

  references(name: string): readonly Reference[] {
    return this.#references().referencesTo(name);
  }

  routes(type: string): Route[] {
    return this.#routes().routesTo(type);
  }

  possibleTypes(): PossibleTypes {
    return this.#possibleTypes();
  }

  mainTypes(): MainType[] {
    return [...this.#importance().keys()].slice(0, MAIN_TYPE_COUNT).map((name) => ({
      name,
      summary: firstSentence(this.#schema.definitions.get(name)?.description ?? ''),
      rootFields: this.rootFields(name),
    }));
  }

  topics(): readonly Topic[] {
    return this.#topics();
  }

  rootFields(type: string): readonly RootFieldOfType[] {
    return this.#rootFields().get(type) ?? [];
  }

  /** The types and root fields of a subgraph. Nothing where there is no such subgraph. */
  typesIn(subgraph: string | undefined): Set<string> | undefined {
    const isIncluded = this.#filter(subgraph);
    if (isIncluded === undefined) return undefined;
    const types = [...this.#schema.definitions.values()].filter((one) => isIncluded(one));
    const fields = types
      .filter(({ name }) => rootOperation(this.#schema.roots, name))
      .flatMap((root) =>
        root.members.filter((member) => isIncluded(root, member)).map(({ name }) => memberCoordinate(root.name, name)),
      );
    return new Set([...types.map(({ name }) => name), ...fields]);
  }

  startingTypes(subgraph?: string): string[] {
    const included = this.typesIn(subgraph);
    return startingTypes(this.#graph(), this.#importance(), included && ((name) => included.has(name)));
  }

  /** The types to draw for a field. */
  resultsOf(coordinate: string): string[] {
    const { definition, member } = parseCoordinate(coordinate, (name) => this.#schema.definitions.has(name));
    const type = this.#schema.definitions.get(definition)?.members.find(({ name }) => name === member)?.type;
    const own = namedType(type ?? '');
    const carried = this.#graph()
      .carriedBy(own)
      .filter((name) => this.#graph().isDrawable(name));
    return this.#graph().helpers.get(own) === 'payload' ? [own, ...carried] : carried;
  }

  /** A type between the most important of those that lead to it and of those that it leads to, added to `drawn`. */
  withNeighbours(type: string, drawn: readonly string[]): string[] {
    const next = (direction: Direction): string[] =>
      nextNeighbours(this.#graph(), this.#importance(), type, direction, new Set(drawn));
    // Inputs, enums and helpers are not in the graph, but their users are neighbours too.
    const users = this.#graph().isDrawable(type)
      ? []
      : this.references(type)
          .slice(0, 6)
          .map(({ coordinate }) => coordinate.replace(/[.(].*/s, ''));
    return [...new Set([...drawn, ...next('in'), ...users, type, ...next('out')])];
  }

  mapCards(request: MapRequest): Card[] {
    return mapCards(this.#graph(), this.#possibleTypes(), request, this.#filter(request.subgraph));
  }

  #filter(subgraph: string | undefined): SubgraphFilter | undefined {
    if (!this.#filters.has(subgraph))
      this.#filters.set(subgraph, subgraphFilter(this.#schema, this.#facts(), subgraph));
    return this.#filters.get(subgraph);
  }

  unreachableAndDeprecated(): { unreachable: string[]; deprecations: Deprecation[] } {
    return {
      unreachable: new RouteMap(this.#schema, 'gateway')
        .unreachableTypes()
        .filter((name) => !linkedName(this.#schema.federation, name)),
      deprecations: listDeprecations(this.#schema),
    };
  }

  operationContext(coordinate: string): OperationContext {
    return operationContext(
      coordinate,
      this.#topics(),
      this.resultsOf(coordinate).map((type) => this.rootFields(type)),
    );
  }

  idSources(coordinate: string): IdSource[] {
    return idSources(this.#graph(), this.#idQueries(), coordinate);
  }

  /** Example values for the variables that an operation must be given, as JSON. */
  exampleVariables(query: string): string {
    return exampleVariables(this.#exampleSchema(), query);
  }

  #exampleSchema(): Schema & ExampleSchema {
    return { ...this.#schema, importance: this.#importance() };
  }

  /** JSON that the operation could give. Nothing while it does not parse, or selects nothing that the schema has. */
  exampleResponse(query: string, operationName?: string): string | undefined {
    return exampleResponse(this.#schema, this.#possibleTypes(), query, operationName);
  }

  /** For a field, by its best route. For a type, by the route with that index. */
  operation(coordinate: string, routeIndex: number): ExampleOperation | undefined {
    const { definition, member } = parseCoordinate(coordinate, (name) => this.#schema.definitions.has(name));
    const route =
      member === undefined ? this.routes(definition)[routeIndex] : this.#routes().routeToField(definition, member);
    return route && exampleOperation(this.#exampleSchema(), this.#possibleTypes(), route);
  }
}
