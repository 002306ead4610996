import { isBuiltIn } from '../../schema/builtIns';
import type { Definition, Member, Schema } from '../../schema/model';
import { namedType } from '../../schema/typeRef';
import type { FederationFacts } from './FederationFacts';

export type SubgraphFilter = (definition: Definition, member?: Member) => boolean;

/** Whether a type or a member is in the named subgraph. Nothing where there is no such subgraph. */
export function subgraphFilter(
  schema: Schema,
  facts: FederationFacts | undefined,
  name: string | undefined,
): SubgraphFilter | undefined {
  if (facts === undefined || name === undefined || !schema.federation?.subgraphs.some((one) => one.name === name))
    return undefined;
  // In join v0.1, value types name no subgraph. They are in those whose fields use them.
  const unplaced = new Set<string>();
  const isStated: SubgraphFilter = (definition, member) => facts.subgraphsOf(definition, member).includes(name);
  const visit = (members: readonly Member[]): void => {
    for (const { type = '', args } of members) {
      const target = schema.definitions.get(namedType(type));
      if (target && !isBuiltIn(target) && facts.subgraphsOf(target).length === 0) unplaced.add(target.name);
      visit(args);
    }
  };
  for (const definition of schema.definitions.values())
    if (isStated(definition)) visit(definition.members.filter((member) => isStated(definition, member)));
  for (const type of unplaced) {
    const { members = [], unionMembers = [] } = schema.definitions.get(type) ?? {};
    visit([...members, ...unionMembers.map((member) => ({ name: member, type: member, args: [] }))]);
  }
  return (definition, member) => unplaced.has(definition.name) || isStated(definition, member);
}
