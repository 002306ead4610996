import { addTo } from '../../common/data/addTo';
import { hasFields, OPERATIONS, type Definition, type Member, type Schema } from '../../schema/model';
import { namedType } from '../../schema/typeRef';

/** A field of a type, or the type alone where the way goes on by a fragment. */
export type TypeAndField = readonly [type: Definition, field?: Member];

/** A shortest way from a root to a type. It prefers queries, and ways that need no deprecated field and no interface. */
export function wayFromRoot(schema: Schema, target: Definition): TypeAndField[] {
  for (const operation of OPERATIONS) {
    const root = schema.definitions.get(schema.roots[operation] ?? '');
    const way = root && (search(schema, root, target, false) ?? search(schema, root, target, true));
    if (way) return way;
  }
  return [];
}

function search(
  { definitions }: Schema,
  root: Definition,
  target: Definition,
  takesAnyWay: boolean,
): TypeAndField[] | undefined {
  const implementers = new Map<string, string[]>();
  if (takesAnyWay)
    for (const type of definitions.values()) for (const name of type.interfaces) addTo(implementers, name, type.name);
  const arrivals = new Map<Definition, TypeAndField | undefined>([[root, undefined]]);
  for (const type of arrivals.keys()) {
    if (arrivals.has(target)) break;
    const arrive = (name: string, field?: Member): void => {
      const next = definitions.get(name);
      if (next === undefined || !(hasFields(next) || next.kind === 'union')) return;
      // Of one type's fields, `repository` is a plainer way to Repository than `starredRepository`.
      const isPlainer = arrivals.get(next)?.[0] === type && field?.name.toLowerCase() === name.toLowerCase();
      if (!arrivals.has(next) || isPlainer) arrivals.set(next, [type, field]);
    };
    for (const field of type.members)
      if (takesAnyWay || field.deprecation === undefined) arrive(namedType(field.type ?? ''), field);
    for (const name of [
      ...type.unionMembers,
      ...(implementers.get(type.name) ?? []),
      ...(takesAnyWay ? type.interfaces : []),
    ])
      arrive(name);
  }
  if (!arrivals.has(target)) return undefined;
  const way: TypeAndField[] = [];
  for (let step = arrivals.get(target); step !== undefined; step = arrivals.get(step[0])) way.push(step);
  return way;
}
