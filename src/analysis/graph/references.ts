import { addTo } from '../../common/data/addTo';
import { directiveName, isBuiltInName } from '../../schema/builtIns';
import { forEachMember } from '../../schema/coordinate';
import type { Annotated, Definition, Element, Schema, TypeRef } from '../../schema/model';
import { namedType } from '../../schema/typeRef';

export const REFERENCE_KINDS = ['implementer', 'field', 'argument', 'inputField', 'union', 'application'] as const;
export type ReferenceKind = (typeof REFERENCE_KINDS)[number];

export interface Reference {
  readonly kind: ReferenceKind;
  /** Empty for the schema itself, to which a directive can be applied. */
  readonly coordinate: string;
  readonly type?: TypeRef;
  /** For an application, the directive with its arguments. */
  readonly applied?: string;
  readonly isDeprecated: boolean;
}

/** Finds what uses a type or a directive. It keeps only where to look, since every reference together is as large as the schema. */
export class ReferenceIndex {
  readonly #schema: Schema;
  readonly #users = new Map<string, Definition[]>();
  readonly #found = new Map<string, readonly Reference[]>();

  constructor(schema: Schema) {
    this.#schema = schema;
    for (const definition of schema.definitions.values()) {
      forEachUsage(definition, (name) => {
        if (this.#users.get(name)?.at(-1) !== definition) addTo(this.#users, name, definition);
      });
    }
  }

  referencesTo(wanted: string): readonly Reference[] {
    if (this.#found.has(wanted)) return this.#found.get(wanted) ?? [];
    const found: Reference[] = [];
    this.#found.set(wanted, found);
    const collect: Visit = (name, reference) => void (name === wanted && found.push(reference));
    forEachApplication(this.#schema, '', collect);
    for (const definition of this.#users.get(wanted) ?? []) forEachUsage(definition, collect);
    return found;
  }
}

type Visit = (used: string, reference: Reference) => void;

function forEachUsage(definition: Definition, visit: Visit): void {
  const owner = { coordinate: definition.name, isDeprecated: false };
  for (const name of definition.unionMembers) visit(name, { kind: 'union', ...owner });
  for (const name of definition.interfaces) visit(name, { kind: 'implementer', ...owner });
  forEachApplication(definition, definition.name, visit);
  forEachMember(definition, (member, coordinate, field) => {
    forEachApplication(member, coordinate, visit);
    const { type, deprecation } = member;
    if (type === undefined) return;
    const kind =
      field || definition.kind === 'directive' ? 'argument' : definition.kind === 'input' ? 'inputField' : 'field';
    visit(namedType(type), { kind, coordinate, type, isDeprecated: deprecation !== undefined });
  });
}

function forEachApplication(element: Annotated & Partial<Definition>, coordinate: string, visit: Visit): void {
  for (const name of appliedNames(element)) {
    const written = new Set(element.directives?.filter((one) => directiveName(one) === name && !isBuiltInName(name)));
    for (const applied of written.size > 0 ? written : [name])
      visit(name, { kind: 'application', coordinate, applied, isDeprecated: false });
  }
}

export interface Deprecation {
  readonly coordinate: string;
  readonly reason: string;
}

export function listDeprecations(schema: Schema): Deprecation[] {
  const found: Deprecation[] = [];
  const visit = ({ deprecation }: Element, coordinate: string): void => {
    if (deprecation !== undefined) found.push({ coordinate, reason: deprecation });
  };
  for (const definition of schema.definitions.values()) {
    visit(definition, definition.name);
    forEachMember(definition, visit);
  }
  return found;
}

/** Introspection reports three built-in directives as facts, and they count as applied too. */
export function appliedNames({ directives, deprecation, specifiedBy, isOneOf }: Partial<Definition>): Iterable<string> {
  if (!directives && !deprecation && !specifiedBy && !isOneOf) return [];
  const names = new Set(directives?.map(directiveName));
  if (deprecation) names.add('@deprecated');
  if (specifiedBy) names.add('@specifiedBy');
  if (isOneOf) names.add('@oneOf');
  return names;
}
