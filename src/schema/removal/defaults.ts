import { parseConstValue, type ConstValueNode } from 'graphql';
import { writeLiteral } from '../literal';
import { findMember, isRequired, type Element, type Member, type Schema } from '../model';
import { namedType } from '../typeRef';

/** Gives the function that takes out of a default the enum values and input fields that have gone. It gives nothing if no valid value is left. */
export function defaultPruner(
  definitions: Schema['definitions'],
  isGone: (element: Element) => boolean,
): (input: Member) => string | undefined {
  const known = new Map<Member, string | undefined>();

  function defaultOf(input: Member): string | undefined {
    const { type = '', defaultValue } = input;
    const kind = defaultValue === undefined ? undefined : definitions.get(namedType(type))?.kind;
    if (kind !== 'enum' && kind !== 'input') return defaultValue;
    if (!known.has(input)) {
      // A default may lead back to its own field.
      known.set(input, defaultValue);
      const whole = parseConstValue(defaultValue ?? '');
      const rest = prune(whole, namedType(type));
      known.set(input, rest && (writeLiteral(rest) === writeLiteral(whole) ? defaultValue : writeLiteral(rest)));
    }
    return known.get(input);
  }

  function prune(value: ConstValueNode, typeName: string): ConstValueNode | undefined {
    const type = definitions.get(typeName);
    if (type === undefined || type.kind === 'scalar') return value;
    if (value.kind === 'ListValue') {
      const values = value.values.flatMap((item) => prune(item, typeName) ?? []);
      return values.length === 0 && value.values.length > 0 ? undefined : { ...value, values };
    }
    if (value.kind === 'EnumValue') return isGone(findMember(type, value.value) ?? type) ? undefined : value;
    if (value.kind !== 'ObjectValue') return value;
    const fields = value.fields.flatMap((field) => {
      const member = findMember(type, field.name.value);
      const rest = member && isGone(member) ? undefined : prune(field.value, namedType(member?.type ?? ''));
      return rest ? { ...field, value: rest } : [];
    });
    const has = (list: typeof value.fields, { name }: Member): boolean =>
      list.some((field) => field.name.value === name);
    const isNowMissing = (member: Member): boolean =>
      !isGone(member) &&
      !has(fields, member) &&
      (has(value.fields, member) || member.defaultValue !== undefined) &&
      isRequired({ ...member, defaultValue: defaultOf(member) });
    const isLost = (fields.length === 0 && value.fields.length > 0) || type.members.some(isNowMissing);
    return isLost ? undefined : { ...value, fields };
  }

  return defaultOf;
}
