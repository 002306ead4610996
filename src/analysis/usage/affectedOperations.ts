import { isNonNull } from '../../schema/typeRef';
import { parseCoordinate, memberCoordinate } from '../../schema/coordinate';
import { type Schema, hasFields, emptyDefinition } from '../../schema/model';
import type { Usage } from './Usage';
import type { User } from './Usage';
import { type Rule, type Change, severityOf } from '../changes/rules';

/** These reach an operation that leaves the thing out, so what holds it decides. */
const FOR_THOSE_WHO_OMIT: ReadonlySet<Rule> = new Set([
  'requiredInputAdded',
  'requiredDefaultRemoved',
  'optionalInputAdded',
  'defaultChanged',
  'enumValueAdded',
]);

/** Marks each change with the operations that it affects, and puts those changes first. `usage` is against the older schema. */
export function withAffectedOperations(changes: readonly Change[], usage: Usage, before: Schema): Change[] {
  function affectedBy(change: Change): User[] {
    const { rule, coordinate, from = '', to = '' } = change;
    if (severityOf(change) === 'safe' && rule !== 'deprecated') return [];
    if (coordinate === '') return usage.usersOf(from);
    const { definition, member = '', argument } = parseCoordinate(coordinate, (name) => before.definitions.has(name));
    const users = usage.usersOf(coordinate);
    const indexes = new Set(users.map(({ index }) => index));
    if (rule === 'possibleTypeRemoved') return usage.usersOf(from).filter(({ index }) => indexes.has(index));

    const isInput =
      !hasFields(before.definitions.get(definition) ?? emptyDefinition('object', '')) || argument !== undefined;
    if (!FOR_THOSE_WHO_OMIT.has(rule) && !(rule === 'inputChanged' && isNonNull(to) && !isNonNull(from)))
      return isInput ? users : users.filter(({ isPossible }) => !isPossible);
    const holders = usage.usersOf(argument === undefined ? definition : memberCoordinate(definition, member));
    const passing = new Set(
      rule === 'defaultChanged' ? users.filter(({ isPossible }) => !isPossible).map(({ index }) => index) : [],
    );
    return holders.filter(({ index }) => !passing.has(index));
  }
  return changes
    .map((change) => ({ ...change, affected: affectedBy(change) }))
    .toSorted((a, b) => Number(b.affected.length > 0) - Number(a.affected.length > 0));
}
