import { byName, isRequired, type Definition, type Member, type Schema } from '../model';
import { namedType } from '../typeRef';

/** Takes from each type of `rest` the interfaces that it fulfilled in `whole`, and no longer does. */
export function withoutBrokenContracts(
  whole: Schema['definitions'],
  rest: Map<string, Definition>,
): Map<string, Definition> {
  const hasLost = (name: string, parent: string): boolean =>
    rest.has(parent) &&
    whole.get(name)?.interfaces.includes(parent) === true &&
    !rest.get(name)?.interfaces.includes(parent);
  const argumentOf = (field: Member | undefined, { name }: Member): Member | undefined =>
    field?.args.find((one) => one.name === name);

  function fulfilled(type: Definition): string[] {
    const [fields, wholeFields] = [byName(type.members), byName(whole.get(type.name)?.members ?? [])];
    const keepsField = (promised: Member): boolean => {
      const [field, before] = [fields.get(promised.name), wholeFields.get(promised.name)];
      if (field === undefined) return before === undefined;
      return (
        promised.args.every((argument) => argumentOf(field, argument) || !argumentOf(before, argument)) &&
        field.args.every((argument) => !isRequired(argument) || argumentOf(promised, argument)) &&
        !hasLost(namedType(field.type ?? ''), namedType(promised.type ?? ''))
      );
    };
    return type.interfaces.filter((name) => {
      const { members = [], interfaces = [] } = rest.get(name) ?? {};
      return members.every(keepsField) && !interfaces.some((above) => hasLost(type.name, above));
    });
  }

  for (let hasChanged = true; hasChanged;) {
    hasChanged = false;
    for (const type of rest.values()) {
      const interfaces = type.interfaces.length === 0 ? type.interfaces : fulfilled(type);
      if (interfaces.length === type.interfaces.length) continue;
      rest.set(type.name, { ...type, interfaces });
      hasChanged = true;
    }
  }
  return rest;
}
