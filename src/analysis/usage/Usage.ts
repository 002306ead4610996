import { withinReach } from './withinReach';
import { type TextEdit, replaceTokens, locationOf, applyEdits } from '../operations/textEdits';
import { baseName } from '../../common/sources/projectFiles';
import { memberCoordinate, parseCoordinate, argumentCoordinate } from '../../schema/coordinate';
import { validateUnits } from './validateUnits';
import { once } from '../../common/async/once';
import { namedType } from '../../schema/typeRef';
import { addTo } from '../../common/data/addTo';
import { toGraphQLSchema } from '../../printer/toGraphQLSchema';
import { type UnitScan, scanUnits } from './scanUnits';
import type { GraphQLSchema } from 'graphql';
import { type ASTNode, visit } from 'graphql';
import { type Finding, type Unit, parseTexts, linkSpreads, findingAt, foreignGroups, spreadsIn } from './documents';
import type { Operation, Schema } from '../../schema/model';
import { type Place, type Unread, type Operations, configOf } from '../../schema/project';

/** An operation, by its index among all of them. */
export interface OperationRef extends Place {
  readonly index: number;
  readonly name: string;
  readonly operation: Operation;
}

export interface User extends OperationRef {
  /** It does not name the thing, but may pass it in a variable or reach it through an interface. */
  readonly isPossible: boolean;
}

export interface UsageReport {
  readonly operations: readonly OperationRef[];
  readonly fragmentCount: number;
  readonly errors: readonly Finding[];
  readonly deprecated: readonly Finding[];
  readonly unread: readonly Unread[];
}

export interface TypeCoverage {
  readonly name: string;
  readonly used: readonly string[];
  readonly possible: readonly string[];
  readonly unused: readonly string[];
}

/** A project's operations against one schema. */
export class Usage {
  readonly #schema: Schema;

  readonly #built: GraphQLSchema;
  readonly #units: readonly Unit[];
  readonly #unread: readonly Unread[];
  readonly #refs = new Map<Unit, OperationRef>();
  readonly #scans: ReadonlyMap<Unit, UnitScan>;
  readonly #clientNodes = new Set<ASTNode>();
  readonly #broken: { readonly syntaxErrors: readonly Finding[]; readonly brokenFragments: readonly string[] };
  /** By coordinate, the units that name it. */
  readonly #direct = new Map<string, Unit[]>();
  /** By input type, the variable types that can hold it. */
  readonly #holders = new Map<string, string[]>();
  readonly #byVariableType = new Map<string, Unit[]>();

  constructor(schema: Schema, operations: Operations) {
    this.#schema = schema;

    this.#built = toGraphQLSchema(withinReach(schema, operations.texts), { assumeValid: true });
    const { units, ...broken } = parseTexts(operations.texts);
    this.#broken = broken;
    const foreign = foreignGroups(units, schema);
    const isForeign = ({ origin: { groups } }: Unit): boolean =>
      groups.length > 0 && groups.every((group) => foreign.has(group));
    this.#units = units.filter((unit) => !isForeign(unit));
    const leftOut = new Map(units.filter(isForeign).map(({ origin }) => [origin.file, origin]));
    this.#unread = [
      ...operations.unread,
      ...Array.from(leftOut.values(), (origin) =>
        findingAt(
          origin,
          0,
          `${baseName(configOf(origin.groups[0] ?? ''))} gives this file to another project than the one that fits this schema.`,
        ),
      ),
    ];
    linkSpreads(this.#units);

    this.#scans = scanUnits(this.#units, this.#built, new Set(operations.local), this.#clientNodes);
    for (const [unit, scan] of this.#scans) {
      for (const coordinate of scan.coordinates) addTo(this.#direct, coordinate, unit);
      for (const type of scan.variableTypes) addTo(this.#byVariableType, type, unit);
      const { node, origin } = unit;
      if (node.kind !== 'OperationDefinition') continue;
      const { file, line, column } = findingAt(origin, node.loc?.start ?? 0, '');
      this.#refs.set(unit, {
        file,
        line,
        column,
        index: this.#refs.size,
        name: node.name?.value ?? '(unnamed)',
        operation: node.operation,
      });
    }
    for (const type of this.#byVariableType.keys()) {
      const inside = new Set([type]);
      for (const name of inside)
        for (const field of schema.definitions.get(name)?.members ?? [])
          if (field.type) inside.add(namedType(field.type));
      for (const name of inside) addTo(this.#holders, name, type);
    }
  }

  readonly report = once((): UsageReport => {
    // A template's `${…}` may bring a fragment from a package, which is not in the folder.
    const imported = this.#units.flatMap(({ node, origin, spreads }) =>
      origin.interpolates
        ? spreadsIn(node.selectionSet)
            .filter((spread) => !spreads.has(spread))
            .map(({ name, loc }) => ({
              ...findingAt(
                origin,
                loc?.start ?? 0,
                `The fragment ${name.value} is not in this folder, and may come by a \${…}.`,
              ),
              fragment: name.value,
            }))
        : [],
    );
    const unread = [...this.#unread, ...imported];
    const unreadFragments = new Set([
      ...unread.flatMap(({ fragment }) => fragment ?? []),
      ...this.#broken.brokenFragments,
    ]);
    // A fragment that only local selections spread is local too.
    const isLocal = (unit: Unit): boolean =>
      unit.users.size > 0 &&
      [...unit.users].every(({ spreads }) =>
        [...spreads].every(([spread, target]) => target !== unit || this.#clientNodes.has(spread)),
      );
    for (const { node } of this.#units.filter(isLocal))
      visit(node, { enter: (inner) => void this.#clientNodes.add(inner) });
    const { errors, unchecked } = validateUnits(this.#units, this.#built, {
      clientNodes: this.#clientNodes,
      unreadFragments,
    });
    const deprecated = [...this.#scans].flatMap(([{ origin }, scan]) =>
      scan.deprecated.map(({ coordinate, offset, reason }) => ({
        ...findingAt(origin, offset, `${coordinate} is deprecated: ${reason}`),
        coordinate,
      })),
    );
    return {
      operations: [...this.#refs.values()],
      fragmentCount: this.#units.length - this.#refs.size,
      errors: [...this.#broken.syntaxErrors, ...errors].toSorted(byPlace),
      deprecated: deprecated.toSorted(byPlace),
      unread: [...unread, ...unchecked],
    };
  });

  /** What could not be read or parsed, and so may use anything. */
  gaps(): { readonly unread: readonly Unread[]; readonly syntaxErrors: readonly Finding[] } {
    return { unread: this.#unread, syntaxErrors: this.#broken.syntaxErrors };
  }

  /** The operations that use a coordinate, through their fragments too. Those that name it come first. */
  usersOf(coordinate: string): User[] {
    const reach = (start: readonly Unit[]): Set<Unit> => {
      const units = new Set(start);
      for (const unit of units) for (const user of unit.users) units.add(user);
      return units;
    };
    const named = reach(this.#direct.get(coordinate) ?? []);
    const users = [...new Set([...named, ...reach(this.#possibleUsers(coordinate))])].flatMap((unit) => {
      const ref = this.#refs.get(unit);
      return ref ? { ...ref, isPossible: !named.has(unit) } : [];
    });
    return users.toSorted((a, b) => Number(a.isPossible) - Number(b.isPossible) || a.index - b.index);
  }

  /** For each type with members, which of them these operations use. */
  coverage(): TypeCoverage[] {
    const types = [...this.#schema.definitions.values()].filter(
      ({ kind, members }) => kind !== 'directive' && members.length > 0,
    );
    return types.map(({ name, members }) => {
      const coverage = { name, used: [] as string[], possible: [] as string[], unused: [] as string[] };
      for (const member of members) {
        const coordinate = memberCoordinate(name, member.name);
        coverage[
          this.#direct.has(coordinate) ? 'used' : this.#possibleUsers(coordinate).length > 0 ? 'possible' : 'unused'
        ].push(member.name);
      }
      return coverage;
    });
  }

  /** An operation's text, with that of each fragment that it needs, less the directives and fields that are the client's. */
  textOf(index: number): string {
    const units = new Set([...this.#refs.keys()].slice(index, index + 1));
    for (const { spreads } of units) for (const target of spreads.values()) units.add(target);
    const texts = Array.from(units, ({ node, origin: { text } }) => {
      const edits: TextEdit[] = [];
      visit(node, {
        enter: (inner) =>
          (inner.kind === 'Directive' || inner.kind === 'Field') &&
          this.#clientNodes.has(inner) &&
          edits.push(replaceTokens(text, locationOf(inner)))
            ? false
            : undefined,
      });
      const { start, end } = locationOf(node);
      const own = applyEdits(text.slice(0, end), edits).slice(start);
      const indent = /\n([ \t]*)\}$/.exec(own)?.[1] ?? '';
      return own.replaceAll(`\n${indent}`, '\n');
    });
    return `${[...new Set(texts)].join('\n\n')}\n`;
  }

  #possibleUsers(coordinate: string): Unit[] {
    const { definition, member, argument } = parseCoordinate(coordinate, (name) => this.#schema.definitions.has(name));
    const byVariable = (this.#holders.get(definition) ?? []).flatMap((type) => this.#byVariableType.get(type) ?? []);
    const interfaces = member === undefined ? [] : (this.#schema.definitions.get(definition)?.interfaces ?? []);
    const inherited = interfaces
      .map((name) => memberCoordinate(name, member ?? ''))
      .map((field) => (argument ? argumentCoordinate(field, argument) : field));
    return [...byVariable, ...inherited.flatMap((one) => this.#direct.get(one) ?? [])];
  }
}

function byPlace(a: Place, b: Place): number {
  return a.file === b.file ? a.line - b.line || a.column - b.column : a.file < b.file ? -1 : 1;
}
