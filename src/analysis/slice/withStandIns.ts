import { directiveName, DIRECTIVE_LOCATIONS, isBuiltInName, isExecutableLocation } from '../../schema/builtIns';
import { forEachElement } from '../../schema/coordinate';
import { linkedName } from '../../schema/federation';
import { byName, type Definition, type Federation, type Member, type Schema } from '../../schema/model';
import { namedType, UNKNOWN_TYPE } from '../../schema/typeRef';
import { directiveArguments } from '../../schema/directiveArguments';

/** A custom scalar takes any literal. */
const ANY_VALUE = 'UndeclaredValue';
const STAND_IN = {
  comment: 'A stand-in: the source uses this name, and does not declare it.',
  members: [],
  interfaces: [],
  unionMembers: [],
  locations: [],
} as const;

/** Declares the scalars and directives that a framework brings, such as AppSync's, so that a slice builds alone. */
export function withStandIns(slice: Schema, federation: Federation | undefined): Schema {
  const isUndeclared = (name: string): boolean =>
    !slice.definitions.has(name) && !isBuiltInName(name) && name !== UNKNOWN_TYPE && !linkedName(federation, name);
  const scalars = new Set<string>();
  const directives = new Map<string, Set<string>>();
  forEachElement(slice, ({ type, directives: own = [] }: Partial<Member>) => {
    if (type !== undefined && isUndeclared(namedType(type))) scalars.add(namedType(type));
    for (const applied of own.filter((one) => isUndeclared(directiveName(one)))) {
      const names = directives.get(directiveName(applied)) ?? new Set<string>();
      for (const name of Object.keys(directiveArguments(applied))) names.add(name);
      directives.set(directiveName(applied), names);
      if (names.size > 0 && isUndeclared(ANY_VALUE)) scalars.add(ANY_VALUE);
    }
  });
  const locations = [...DIRECTIVE_LOCATIONS].filter(
    (one) => !isExecutableLocation(one) && one !== 'DIRECTIVE_DEFINITION',
  );
  const standIns = [
    ...Array.from(scalars, (name): Definition => ({ ...STAND_IN, kind: 'scalar', name })),
    ...Array.from(directives, ([name, names]): Definition => ({
      ...STAND_IN,
      kind: 'directive',
      name,
      locations,
      isRepeatable: true,
      members: Array.from(names, (one) => ({ name: one, type: ANY_VALUE, args: [] })),
    })),
  ];
  return standIns.length === 0
    ? slice
    : { ...slice, definitions: byName([...slice.definitions.values(), ...standIns]) };
}
