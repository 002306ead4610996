import { print } from 'graphql';
import { once } from '../../common/async/once';
import { addTo } from '../../common/data/addTo';
import { memberCoordinate } from '../../schema/coordinate';
import type { Schema } from '../../schema/model';
import { namedType } from '../../schema/typeRef';
import { findingAt, type Finding, type Unit } from './documents';
import type { UnitScan } from './scanUnits';

/** What the variables of some operations could carry. Input types may all reach each other, so no closure is kept for each. */
export class VariableReach {
  readonly #schema: Schema;
  readonly #units: readonly Unit[];
  readonly #unitsByType = new Map<string, Unit[]>();
  readonly #carriers = new Map<string, Unit[]>();
  readonly #reached = once(() => this.#reach(this.#unitsByType.keys(), new Set()));

  /** For each type that is reached, the input types that have a field of it. */
  readonly #holders = once(() => {
    const holders = new Map<string, string[]>();
    for (const name of this.#reached()) for (const inner of this.#typesIn(name)) addTo(holders, inner, name);
    return holders;
  });

  constructor(schema: Schema, scans: ReadonlyMap<Unit, UnitScan>) {
    this.#schema = schema;
    this.#units = [...scans.keys()];
    for (const [unit, { variableTypes }] of scans)
      for (const type of variableTypes) addTo(this.#unitsByType, type, unit);
  }

  canCarry(type: string): boolean {
    return this.#reached().has(type);
  }

  /** The units with a variable that could hold a value of this type. */
  carriersOf(type: string): readonly Unit[] {
    const known = this.#carriers.get(type);
    if (known !== undefined) return known;
    const outer = new Set([type]);
    for (const name of outer) for (const holder of this.#holders().get(name) ?? []) outer.add(holder);
    const units = [...outer].flatMap((name) => this.#unitsByType.get(name) ?? []);
    this.#carriers.set(type, units);
    return units;
  }

  /** Each deprecated input field and enum value that a variable could carry, once, at the first such variable. */
  deprecated(): Finding[] {
    const seen = new Set<string>();
    return this.#units.flatMap(({ node, document }) =>
      (node.variableDefinitions ?? []).flatMap(({ variable, type, loc }) =>
        [...this.#reach([namedType(print(type))], seen)]
          .filter((name) => this.canCarry(name))
          .flatMap((name) =>
            (this.#schema.definitions.get(name)?.members ?? []).flatMap(({ name: member, deprecation }) => {
              if (deprecation === undefined) return [];
              const coordinate = memberCoordinate(name, member);
              const message = `$${variable.name.value} could carry ${coordinate}, which is deprecated: ${deprecation}`;
              return { ...findingAt(document, loc?.start ?? 0, message), coordinate };
            }),
          ),
      ),
    );
  }

  /** The types inside `starts` that are not in `seen`, to which it adds them. */
  #reach(starts: Iterable<string>, seen: Set<string>): Set<string> {
    const found = new Set([...starts].filter((name) => !seen.has(name)));
    for (const name of found) {
      seen.add(name);
      for (const inner of this.#typesIn(name)) if (!seen.has(inner)) found.add(inner);
    }
    return found;
  }

  #typesIn(name: string): string[] {
    return this.#schema.definitions.get(name)?.members.flatMap(({ type }) => (type ? namedType(type) : [])) ?? [];
  }
}
