import { memberCoordinate, parseCoordinate } from '../../schema/coordinate';
import { emptyDefinition, hasFields, type Schema } from '../../schema/model';
import { isNonNull, namedType } from '../../schema/typeRef';
import { severityOf, type Change, type Rule } from '../changes/rules';
import type { Usage, UsingOperation } from './Usage';

/** Validation shows exactly which operations these break, except through the values of their variables. */
const DECIDED_BY_VALIDATION: ReadonlySet<Rule> = new Set([
  'requiredInputAdded',
  'requiredDefaultRemoved',
  'inputChanged',
  'oneOfAdded',
  'repeatableRemoved',
  'locationRemoved',
]);

/**
 * Marks each change with the operations that it affects, and puts those changes first. `usage` is against
 * the older schema. Whatever was valid there and is not in `after` is affected by some breaking change.
 */
export function withAffectedOperations(
  changes: readonly Change[],
  usage: Usage,
  before: Schema,
  after: Schema,
): Change[] {
  const newErrors = changes.length === 0 ? [] : usage.newErrorsAgainst(after);
  const invalid = indexesOf(newErrors.flatMap(({ users }) => users));

  function affectedBy(change: Change): UsingOperation[] {
    const { rule, coordinate, from = '', to = '' } = change;
    if (severityOf(change) === 'safe' && rule !== 'deprecated') return [];
    if (coordinate === '') return usage.usersOf(from);
    const { definition, member, argument } = parseCoordinate(coordinate, (name) => before.definitions.has(name));
    const users = usage.usersOf(coordinate);
    const named = users.filter(({ isPossible }) => !isPossible);
    const holders = (): UsingOperation[] =>
      usage.usersOf(argument && member ? memberCoordinate(definition, member) : definition);

    if (rule === 'enumValueAdded' || rule === 'inputValueAdded') return usage.receiversOf(definition);
    if (rule === 'possibleTypeRemoved') return among(usage.usersOf(from), indexesOf(users));
    if (rule === 'optionalInputAdded') return holders();
    if (rule === 'defaultChanged') return without(holders(), indexesOf(named));
    if (DECIDED_BY_VALIDATION.has(rule)) {
      const isNowRequired = rule !== 'inputChanged' || (isNonNull(to) && !isNonNull(from));
      const broken = among(isNowRequired ? holders() : users, invalid).filter(({ isPossible }) => !isPossible);
      // A value that still validates may mean something else to another scalar.
      const retyped = rule === 'inputChanged' && namedType(from) !== namedType(to) ? named : [];
      const possible = [...retyped, ...(argument === undefined ? usage.sendersOf(definition) : [])];
      const unsure = new Map(
        without(possible, indexesOf(broken)).map((user) => [user.index, { ...user, isPossible: true }]),
      );
      return [...broken, ...unsure.values()];
    }
    const isOutput =
      argument === undefined && hasFields(before.definitions.get(definition) ?? emptyDefinition('object', ''));
    return isOutput ? named : users;
  }

  const marked = changes.map((change) => ({ ...change, affected: affectedBy(change) }));
  const explained = indexesOf(
    marked
      .filter((change) => severityOf(change) === 'breaking')
      .flatMap(({ affected }) => affected.filter(({ isPossible }) => !isPossible)),
  );
  const unexplained = newErrors.flatMap(({ finding, users }): (Required<Pick<Change, 'affected'>> & Change) | [] => {
    const affected = without(users, explained);
    const what = 'An operation no longer validates';
    return affected.length === 0
      ? []
      : { rule: 'operationInvalid', coordinate: '', what, to: finding.message, affected };
  });
  return [...unexplained, ...marked].toSorted((a, b) => Number(b.affected.length > 0) - Number(a.affected.length > 0));
}

function indexesOf(users: readonly UsingOperation[]): Set<number> {
  return new Set(users.map(({ index }) => index));
}

function among(users: readonly UsingOperation[], indexes: ReadonlySet<number>): UsingOperation[] {
  return users.filter(({ index }) => indexes.has(index));
}

function without(users: readonly UsingOperation[], indexes: ReadonlySet<number>): UsingOperation[] {
  return users.filter(({ index }) => !indexes.has(index));
}

/** Adds the lines to mend: where the changed member is named, or for a new or stricter input the field that takes it. */
export function withPlaces(change: Change, usage: Usage): Change {
  const named = change.affected?.filter(({ isPossible }) => !isPossible) ?? [];
  if (named.length === 0) return change;
  const own = usage.placesOf(change.coordinate, named);
  const field = change.coordinate.replace(/\(.*/s, '');
  return { ...change, places: own.length > 0 || field === change.coordinate ? own : usage.placesOf(field, named) };
}
