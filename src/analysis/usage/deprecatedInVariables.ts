import { print } from 'graphql';
import { plural } from '../../common/text/wording';
import { memberCoordinate } from '../../schema/coordinate';
import type { Schema } from '../../schema/model';
import { namedType } from '../../schema/typeRef';
import { findingAt, type Finding, type Unit } from './documents';

/**
 * Each deprecated input field and enum value that a variable could carry, once, at the first such variable.
 * `holders` has, by input type, the variable types that can hold it.
 */
export function deprecatedInVariables(
  schema: Schema,
  units: readonly Unit[],
  holders: ReadonlyMap<string, readonly string[]>,
): Finding[] {
  const variables = units.flatMap(({ node, document }) =>
    (node.variableDefinitions ?? []).map((variable) => ({ variable, document, type: namedType(print(variable.type)) })),
  );
  return [...holders].flatMap(([name, types]) => {
    const deprecated =
      schema.definitions.get(name)?.members.filter(({ deprecation }) => deprecation !== undefined) ?? [];
    if (deprecated.length === 0) return [];
    const holding = new Set(types);
    const [first, ...others] = variables.filter(({ type }) => holding.has(type));
    if (first === undefined) return [];
    const subject = `$${first.variable.variable.name.value}${others.length > 0 ? ` and ${plural(others.length, 'other variable')}` : ''}`;
    return deprecated.map((member) => {
      const coordinate = memberCoordinate(name, member.name);
      const message = `${subject} could carry ${coordinate}, which is deprecated: ${member.deprecation}`;
      return { ...findingAt(first.document, first.variable.loc?.start ?? 0, message), coordinate };
    });
  });
}
