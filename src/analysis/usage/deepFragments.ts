import { GraphQLError, NoFragmentCyclesRule, type ASTNode, type FragmentSpreadNode } from 'graphql';
import { MAX_NESTING } from '../../common/errors/limits';
import type { Unit } from './documents';
import type { Violation } from './runRules';

/**
 * The definitions with a longer chain of spreads below them than graphql-js's recursive rules can follow,
 * and the cycles through them, which those rules then miss.
 */
export function deepFragments(units: readonly Unit[]): { deep: Set<ASTNode>; cycles: Violation[] } {
  const heights = new Map<Unit, number>();
  const open = new Set<Unit>();
  const closing: { unit: Unit; spread: FragmentSpreadNode; target: Unit }[] = [];
  const stack = units.toReversed();
  for (let unit = stack.at(-1); unit !== undefined; unit = stack.at(-1)) {
    if (heights.has(unit)) stack.pop();
    else if (open.delete(unit))
      heights.set(unit, 1 + [...unit.spreads.values()].reduce((most, one) => Math.max(most, heights.get(one) ?? 0), 0));
    else {
      open.add(unit);
      for (const [spread, target] of unit.spreads)
        if (open.has(target)) closing.push({ unit, spread, target });
        else stack.push(target);
    }
  }
  const deep = new Set<ASTNode>(units.filter((unit) => (heights.get(unit) ?? 0) > MAX_NESTING).map(({ node }) => node));
  const cycles = closing
    .filter(({ target }) => deep.has(target.node))
    .map(({ unit, spread }) => ({
      error: new GraphQLError(`Cannot spread fragment "${spread.name.value}" within itself.`, { nodes: spread }),
      rule: NoFragmentCyclesRule,
      definition: unit.node,
    }));
  return { deep, cycles };
}
