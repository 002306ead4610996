import { isLighthouseTemplate, LIGHTHOUSE_TEMPLATE, standardizeFragmentArguments } from './dialects';
import { listDeprecations } from '../graph/references';
import { coverageOf, type TypeCoverage } from './coverage';
import type { DeprecationUse } from './deprecationUse';
import { VariableReach } from './VariableReach';
import { withNamedFields } from './withNamedFields';
import { runnableText } from './runnableText';
import { memberCoordinate, parseCoordinate, argumentCoordinate } from '../../schema/coordinate';
import { findGaps } from './findGaps';
import { validateUnits } from './validateUnits';
import { once } from '../../common/async/once';
import { addTo } from '../../common/data/addTo';
import { toGraphQLSchema } from '../../printer/toGraphQLSchema';
import { type UnitScan, scanUnits } from './scanUnits';
import type { GraphQLSchema } from 'graphql';
import type { ASTNode } from 'graphql';
import {
  type Finding,
  type Parsed,
  type Unit,
  parseTexts,
  linkUnits,
  findingAt,
  showHoles,
  withUsers,
} from './documents';
import type { Operation, Schema } from '../../schema/model';
import { type Place, type Unread, type Operations, type Skipped, isOutside } from '../../schema/project';

/** An operation, or a fragment that no operation spreads, by its index among all units. */
export interface OperationRef extends Place {
  readonly index: number;
  readonly name: string;
  readonly operation: Operation | 'fragment';
}

export interface UsingOperation extends OperationRef {
  /** It does not name the thing, but may pass it in a variable or reach it through an interface. */
  readonly isPossible: boolean;
}

export interface UsageReport {
  readonly operations: readonly OperationRef[];
  readonly fragmentCount: number;
  readonly errors: readonly Finding[];
  readonly deprecated: readonly Finding[];
  /** Whether a variable does carry these shows only at run time. */
  readonly mayUseDeprecated: readonly Finding[];
  /** All that the schema deprecates. */
  readonly deprecations: readonly DeprecationUse[];
  readonly unread: readonly Unread[];
  /** How many operations have a `${…}`, or spread a fragment that could not be read. */
  readonly partialCount: number;
  readonly skipped: readonly Skipped[];
  readonly syntaxErrors: readonly Finding[];
  /** Why nothing could be checked against this schema. */
  readonly obstacle?: string;
}

/** Each "did you mean" compares a name with all the fields of a type, so only this many errors get one. */
const SUGGESTIONS = 100;

/** A project's operations against one schema. */
export class Usage {
  readonly #schema: Schema;
  readonly #served: Schema;
  readonly #operations: Operations;
  readonly #built: GraphQLSchema;
  readonly #parsed: Parsed;
  readonly #units: readonly Unit[];
  readonly #refs = new Map<Unit, OperationRef>();
  readonly #scans: ReadonlyMap<Unit, UnitScan>;
  readonly #clientNodes = new Set<ASTNode>();
  /** By coordinate, the units that name it. */
  readonly #direct = new Map<string, Unit[]>();
  readonly #variables: VariableReach;

  /** `schema` has the client's own extensions, and `served` is without them. */
  constructor(schema: Schema, operations: Operations, served: Schema = schema) {
    this.#served = served;
    this.#schema = schema;
    this.#operations = operations;
    this.#built = toGraphQLSchema(withNamedFields(schema, operations.texts), { assumeValid: true });
    this.#parsed = parseTexts(operations.texts);
    this.#units = linkUnits(this.#parsed.units);
    this.#units.forEach(standardizeFragmentArguments);

    this.#scans = scanUnits(this.#units, this.#built, new Set(operations.local), this.#clientNodes);
    for (const [index, unit] of this.#units.entries()) {
      const { node, document, users } = unit;
      for (const coordinate of this.#scans.get(unit)?.coordinates ?? []) addTo(this.#direct, coordinate, unit);
      if (users.size > 0) continue;
      const { file, line, column } = findingAt(document, node.loc?.start ?? 0, '');
      const name = node.name?.loc
        ? showHoles(document.text.slice(node.name.loc.start, node.name.loc.end))
        : '(unnamed)';
      this.#refs.set(unit, {
        file,
        line,
        column,
        index,
        name,
        operation: 'operation' in node ? node.operation : 'fragment',
      });
    }
    this.#variables = new VariableReach(schema, this.#scans);
  }

  readonly #known = once(() => findGaps(this.#scans, this.#parsed, this.#operations, this.#clientNodes));

  readonly #validate = once(() => validateUnits(this.#units, this.#built, this.#known(), 0));

  readonly report = once((): UsageReport => {
    const { unread, partial } = this.#known();
    // Only the whole schema lets a message suggest the field that was meant.
    const { errors, unchecked } =
      this.#validate().errors.length === 0
        ? this.#validate()
        : validateUnits(this.#units, toGraphQLSchema(this.#schema, { assumeValid: true }), this.#known(), SUGGESTIONS);
    const isOwn = (place: Place): boolean => !isOutside(place);
    const obstacle = isLighthouseTemplate(this.#schema) ? LIGHTHOUSE_TEMPLATE : undefined;
    const invalid = new Map(obstacle ? [] : errors.map(({ finding }) => [JSON.stringify(finding), finding]));
    const syntaxErrors = this.#parsed.syntaxErrors.filter(isOwn);
    const deprecated = [...this.#scans].flatMap(([{ document }, scan]) =>
      scan.deprecated.map(({ coordinate, offset, reason }) => ({
        ...findingAt(document, offset, `${coordinate} is deprecated: ${reason}`),
        coordinate,
      })),
    );
    const operations = [...this.#refs.values()].filter(({ operation }) => operation !== 'fragment');
    return {
      operations,
      obstacle,
      fragmentCount: this.#units.length - operations.length,
      partialCount: [...partial].filter(({ node }) => node.kind === 'OperationDefinition').length,
      syntaxErrors,
      errors: [...syntaxErrors, ...invalid.values()].toSorted(byPlace),
      deprecated: deprecated.toSorted(byPlace),
      mayUseDeprecated: this.#variables.deprecated().toSorted(byPlace),
      deprecations: listDeprecations(this.#served).map((one) => ({ ...one, use: this.#useOf(one.coordinate) })),
      unread: [...[...this.#operations.unread, ...this.#parsed.unread].filter(isOwn), ...unread, ...unchecked].toSorted(
        byPlace,
      ),
      skipped: this.#operations.skipped ?? [],
    };
  });

  missingFragments(): readonly Finding[] {
    return this.#known().missing;
  }

  /** Whether all the operations are known in full, so that what none of them uses is unused. */
  isComplete(): boolean {
    const { unread, syntaxErrors, skipped, obstacle } = this.report();
    return (
      unread.length + syntaxErrors.length + this.missingFragments().length === 0 &&
      obstacle === undefined &&
      !skipped.some(({ isUnread }) => isUnread)
    );
  }

  /** Each error that these operations have against another schema and not against this one, with those that it makes invalid. */
  newErrorsAgainst(schema: Schema): { finding: Finding; users: UsingOperation[] }[] {
    const known = new Set(this.#validate().errors.map(({ key }) => key));
    const other = new Usage(schema, this.#operations);
    return other
      .#validate()
      .errors.filter(({ key }) => !known.has(key))
      .map(({ finding, unit }) => ({ finding, users: other.#usersAmong([unit], []) }));
  }

  /** The operations that use a coordinate, through their fragments too. Those that name it come first. */
  usersOf(coordinate: string): UsingOperation[] {
    return this.#usersAmong(this.#direct.get(coordinate) ?? [], this.#possibleUsers(coordinate));
  }

  /** The operations that select a field of this type. */
  receiversOf(type: string): UsingOperation[] {
    return this.#usersAmong(
      (this.#direct.get(type) ?? []).filter((unit) => this.#scans.get(unit)?.receivedTypes.has(type)),
      [],
    );
  }

  /** The operations that may carry a value of this input type in a variable. */
  sendersOf(type: string): UsingOperation[] {
    return this.#usersAmong([], this.#possibleUsers(type));
  }

  #usersAmong(certain: readonly Unit[], possible: readonly Unit[]): UsingOperation[] {
    const named = withUsers(certain);
    const users = [...new Set([...named, ...withUsers(possible)])].flatMap((unit) => {
      const ref = this.#refs.get(unit);
      return ref ? { ...ref, isPossible: !named.has(unit) } : [];
    });
    return users.toSorted((a, b) => Number(a.isPossible) - Number(b.isPossible) || a.index - b.index);
  }

  /** Where `users` and their fragments name a coordinate. A type counts only where it is written. */
  placesOf(coordinate: string, users: readonly UsingOperation[]): Place[] {
    const indexes = new Set(users.map(({ index }) => index));
    const isType = this.#schema.definitions.has(coordinate) && !coordinate.startsWith('@');
    const units = (this.#direct.get(coordinate) ?? []).filter((unit) =>
      this.#usersAmong([unit], []).some(({ index }) => indexes.has(index)),
    );
    return units.flatMap((unit) => {
      const places: Place[] = [];
      scanUnits([unit], this.#built, new Set(this.#operations.local), new Set(), (used, node) => {
        if (used !== coordinate || (isType && node.kind !== 'NamedType')) return;
        const { file, line, column } = findingAt(unit.document, node.loc?.start ?? 0, '');
        places.push({ file, line, column });
      });
      return places;
    });
  }

  /** For each type with members, which of them these operations use. */
  coverage(): TypeCoverage[] {
    return coverageOf(this.#served, (coordinate) => this.#useOf(coordinate));
  }

  #useOf(coordinate: string): DeprecationUse['use'] {
    if (this.#direct.has(coordinate)) return 'named';
    const { definition } = parseCoordinate(coordinate, (name) => this.#schema.definitions.has(name));
    return this.#variables.canCarry(definition) || this.#inheritedUsers(coordinate).length > 0 ? 'possible' : 'none';
  }

  /** An operation's text, with that of each fragment that it needs, less the directives and fields that are the client's. */
  textOf(index: number): string {
    if (this.#served !== this.#schema) return new Usage(this.#served, this.#operations).textOf(index);
    const unit = this.#units[index];
    return unit === undefined ? '' : runnableText(unit, this.#clientNodes);
  }

  #possibleUsers(coordinate: string): Unit[] {
    const { definition } = parseCoordinate(coordinate, (name) => this.#schema.definitions.has(name));
    return [...this.#variables.carriersOf(definition), ...this.#inheritedUsers(coordinate)];
  }

  /** The units that select a field on an interface of its type. */
  #inheritedUsers(coordinate: string): Unit[] {
    const { definition, member, argument } = parseCoordinate(coordinate, (name) => this.#schema.definitions.has(name));
    const interfaces = member === undefined ? [] : (this.#schema.definitions.get(definition)?.interfaces ?? []);
    const inherited = interfaces
      .map((name) => memberCoordinate(name, member ?? ''))
      .map((field) => (argument ? argumentCoordinate(field, argument) : field));
    return inherited.flatMap((one) => this.#direct.get(one) ?? []);
  }
}

function byPlace(a: Place, b: Place): number {
  return a.file === b.file ? a.line - b.line || a.column - b.column : a.file < b.file ? -1 : 1;
}
