import { addTo } from '../../common/addTo';
import { directiveName, isBuiltInName } from '../../schema/builtIns';
import { forEachMember } from '../../schema/coordinate';
import type { Annotated, Definition, Element, Schema, TypeRef } from '../../schema/model';
import { namedType } from '../../schema/typeRef';

export const USAGE_KINDS = ['implementer', 'field', 'argument', 'inputField', 'union', 'application'] as const;
export type UsageKind = (typeof USAGE_KINDS)[number];

export interface Usage {
  readonly kind: UsageKind;
  /** Empty for the schema itself, to which a directive can be applied. */
  readonly coordinate: string;
  readonly type?: TypeRef;
  /** For an application, the directive with its arguments. */
  readonly applied?: string;
  readonly isDeprecated: boolean;
}

/** For each type and directive, everything that uses it. */
export function indexUsages(schema: Schema): Map<string, Usage[]> {
  const index = new Map<string, Usage[]>();
  const addApplications = (element: Annotated & Partial<Definition>, coordinate: string): void => {
    for (const name of appliedNames(element)) {
      const written = new Set(element.directives?.filter((one) => directiveName(one) === name && !isBuiltInName(name)));
      for (const applied of written.size > 0 ? written : [name])
        addTo(index, name, { kind: 'application', coordinate, applied, isDeprecated: false });
    }
  };
  addApplications(schema, '');
  for (const definition of schema.definitions.values()) {
    const whole = { coordinate: definition.name, isDeprecated: false };
    for (const name of definition.unionMembers) addTo(index, name, { kind: 'union', ...whole });
    for (const name of definition.interfaces) addTo(index, name, { kind: 'implementer', ...whole });
    addApplications(definition, definition.name);
    forEachMember(definition, (member, coordinate, field) => {
      addApplications(member, coordinate);
      if (member.type === undefined) return;
      const kind =
        field || definition.kind === 'directive' ? 'argument' : definition.kind === 'input' ? 'inputField' : 'field';
      addTo(index, namedType(member.type), {
        kind,
        coordinate,
        type: member.type,
        isDeprecated: member.deprecation !== undefined,
      });
    });
  }
  return index;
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
