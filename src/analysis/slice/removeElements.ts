import { directiveName } from '../../schema/builtIns';
import { argumentCoordinate, memberCoordinate } from '../../schema/coordinate';
import {
  byName,
  findMember,
  isRequired,
  type Annotated,
  type Definition,
  type Element,
  type Member,
  type Schema,
} from '../../schema/model';
import { namedType } from '../../schema/typeRef';
import { namedInDefault, namedInDirective } from './literals';

/** Called when a required argument or input field cannot stay. Unless it throws, what holds that input goes too. */
export type OnRequired = (coordinate: string) => void;

/** A schema without some elements, and without whatever cannot be valid or sound without them. */
export function removeElements(schema: Schema, elements: Iterable<Element>, onRequired?: OnRequired): Schema {
  const { definitions } = schema;
  const gone = new Set<Element | undefined>(elements);
  const isGone = (name: string): boolean => definitions.has(name) && gone.has(definitions.get(name));
  const lacksItsType = (member: Member): boolean =>
    isGone(namedType(member.type ?? '')) || namedInDefault(definitions, member).some(([, named]) => gone.has(named));

  function settleInputs(holder: Element, inputs: readonly Member[], coordinateOf: (name: string) => string): void {
    for (const input of inputs) {
      if (lacksItsType(input)) gone.add(input);
      if (!gone.has(input) || !isRequired(input) || gone.has(holder)) continue;
      onRequired?.(coordinateOf(input.name));
      gone.add(holder);
    }
  }

  for (let size = -1; size < gone.size;) {
    ({ size } = gone);
    for (const type of definitions.values()) {
      if (gone.has(type)) continue;
      const coordinateOf = (name: string): string => memberCoordinate(type.name, name);
      if (type.kind === 'input' || type.kind === 'directive') settleInputs(type, type.members, coordinateOf);
      else {
        for (const field of type.members) {
          if (lacksItsType(field)) gone.add(field);
          settleInputs(field, field.args, (name) => argumentCoordinate(coordinateOf(field.name), name));
        }
      }
      const isEmptied =
        type.members.length + type.unionMembers.length > 0 &&
        type.members.every((one) => gone.has(one)) &&
        type.unionMembers.every(isGone);
      if (isEmptied && type.kind !== 'directive') gone.add(type);
    }
    if (size === gone.size) for (const type of endlessOneOfs(schema, gone)) gone.add(type);
  }

  const applies = (applied: string): boolean =>
    !isGone(directiveName(applied)) && !namedInDirective(definitions, applied).some(([, named]) => gone.has(named));
  const known = new Map<string, boolean>();
  const directivesOf = ({ directives }: Annotated): readonly string[] | undefined =>
    directives?.filter((applied) => known.get(applied) ?? known.set(applied, applies(applied)).get(applied));
  const keptOf = (members: readonly Member[]): Member[] =>
    members
      .filter((one) => !gone.has(one))
      .map((one) => ({ ...one, directives: directivesOf(one), args: keptOf(one.args) }));
  const kept = [...definitions.values()]
    .filter((type) => !gone.has(type))
    .map((type) => ({
      ...type,
      directives: directivesOf(type),
      members: keptOf(type.members),
      unionMembers: type.unionMembers.filter((name) => !isGone(name)),
      interfaces: type.interfaces.filter((name) => !isGone(name)),
    }));
  const roots = Object.fromEntries(Object.entries(schema.roots).filter(([, name]) => !isGone(name)));
  return {
    ...schema,
    roots,
    extendedRoots: schema.extendedRoots && roots,
    directives: directivesOf(schema),
    definitions: withoutBrokenContracts(schema, byName(kept)),
  };
}

/** The @oneOf types that have lost every field whose value can end. */
function endlessOneOfs({ definitions }: Schema, gone: ReadonlySet<unknown>): Definition[] {
  const endless = new Set(
    [...definitions.values()].filter((type) => type.isOneOf && !gone.has(type) && type.members.length > 0),
  );
  for (let size = Infinity; endless.size < size;) {
    ({ size } = endless);
    for (const type of endless)
      if (
        type.members.some((field) => !gone.has(field) && !endless.has(definitions.get(field.type ?? '') as Definition))
      )
        endless.delete(type);
  }
  return [...endless].filter(({ members }) => members.some((field) => gone.has(field)));
}

/** A type that has lost a field or an argument of an interface no longer implements it. */
function withoutBrokenContracts(whole: Schema, definitions: Map<string, Definition>): Map<string, Definition> {
  const wasImplemented = (name: string, parent: string): boolean =>
    whole.definitions.get(name)?.interfaces.includes(parent) === true;
  const hasLost = (name: string, parent: string): boolean =>
    definitions.has(parent) && wasImplemented(name, parent) && !definitions.get(name)?.interfaces.includes(parent);
  function fulfils(type: Definition, name: string): boolean {
    const parent = definitions.get(name);
    const keepsField = (promised: Member): boolean => {
      const [field, before] = [
        findMember(type, promised.name),
        findMember(whole.definitions.get(type.name) ?? type, promised.name),
      ];
      if (field === undefined) return before === undefined;
      const has = (owner: Member | undefined, argument: Member): boolean =>
        owner?.args.some((one) => one.name === argument.name) === true;
      return (
        promised.args.every((argument) => has(field, argument) || !has(before, argument)) &&
        field.args.every((argument) => !isRequired(argument) || has(promised, argument)) &&
        !hasLost(namedType(field.type ?? ''), namedType(promised.type ?? ''))
      );
    };
    return (
      parent === undefined ||
      (parent.members.every(keepsField) && !parent.interfaces.some((above) => hasLost(type.name, above)))
    );
  }
  for (let hasChanged = true; hasChanged;) {
    hasChanged = false;
    for (const type of definitions.values()) {
      const interfaces = type.interfaces.filter((name) => fulfils(type, name));
      if (interfaces.length < type.interfaces.length)
        hasChanged = Boolean(definitions.set(type.name, { ...type, interfaces }));
    }
  }
  return definitions;
}
