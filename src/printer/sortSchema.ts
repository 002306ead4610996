import { parseConstValue, type ConstValueNode } from 'graphql';
import { sortValueNode } from 'graphql/utilities/sortValueNode.js';
import { writeLiteral } from '../schema/literal';
import { byName, type Definition, type Element, type Member, type Schema } from '../schema/model';
import { compareNames } from '../schema/names';

/** The form of a schema that does not depend on the order in which it came. */
export function sortSchema(schema: Schema): Schema {
  return { ...schema, definitions: byName(sortByName([...schema.definitions.values()]).map(sortDefinition)) };
}

export function sortDefinition(definition: Definition): Definition {
  return {
    ...definition,
    members: sortMembers(definition.members),
    interfaces: definition.interfaces.toSorted(compareNames),
    unionMembers: definition.unionMembers.toSorted(compareNames),
    locations: definition.locations.toSorted(compareNames),
  };
}

function sortMembers(members: readonly Member[]): Member[] {
  return sortByName(members).map((member) =>
    member.args.length === 0 && member.defaultValue === undefined
      ? member
      : { ...member, args: sortMembers(member.args), defaultValue: sortLiteral(member.defaultValue) },
  );
}

function sortLiteral(literal: string | undefined): string | undefined {
  if (!literal?.includes('{')) return literal;
  return writeLiteral(sortValueNode(parseConstValue(literal, { noLocation: true })) as ConstValueNode);
}

export function sortByName<T extends Element>(elements: readonly T[]): T[] {
  return elements.toSorted((a, b) => compareNames(a.name, b.name));
}
