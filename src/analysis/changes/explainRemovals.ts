import { addTo } from '../../common/data/addTo';
import type { Schema } from '../../schema/model';
import { elementAt } from '../slice/findCoordinate';
import type { Change } from './rules';

/** With more additions of its kind beside it, a removal points at none. */
const MOST_CANDIDATES = 2;

/** Adds to each removal whether it was deprecated, and what it may have been renamed to. */
export function explainRemovals(changes: readonly Change[], before: Schema, after: Schema): Change[] {
  const additions = new Map<string, string[]>();
  for (const { coordinate, to } of changes) {
    const isElement = coordinate !== '' && elementAt(before, coordinate) === undefined;
    if (isElement) addTo(additions, likenessOf(after, coordinate, to), coordinate);
  }
  return changes.map((change) => {
    if (!change.isGone && change.rule !== 'madeInaccessible') return change;
    const alike = (change.isGone && additions.get(likenessOf(before, change.coordinate, change.from))) || [];
    return {
      ...change,
      deprecation: elementAt(before, change.coordinate)?.deprecation,
      renamedTo: alike.length > 0 && alike.length <= MOST_CANDIDATES ? alike : undefined,
    };
  });
}

/** Members are alike if they have one holder and one type. Types are if they have the same members. */
function likenessOf(schema: Schema, coordinate: string, type: string | undefined): string {
  const definition = schema.definitions.get(coordinate);
  if (definition === undefined) return JSON.stringify([coordinate.replace(/\.[^.(]*$|\([^(]*$/, ''), type]);
  const names = [...definition.members.map(({ name }) => name), ...definition.unionMembers].toSorted();
  return JSON.stringify(names.length === 0 ? coordinate : { kind: definition.kind, names });
}
