import { parse, parseValue, type ArgumentNode, type ValueNode } from 'graphql';
import { findMember, type Definition, type Member, type Schema } from '../model';
import { directiveName } from '../builtIns';
import { namedType } from '../typeRef';

/** An input field, an enum value or a directive's argument, which a literal names and so cannot do without. */
export type Named = readonly [owner: Definition, member: Member];

type Definitions = Schema['definitions'];

export function namedInDefault(definitions: Definitions, { type = '', defaultValue }: Member): Named[] {
  const kind = defaultValue === undefined ? undefined : definitions.get(namedType(type))?.kind;
  return kind === 'input' || kind === 'enum' ? namedIn(definitions, parseValue(defaultValue ?? ''), type) : [];
}

export function namedInDirective(definitions: Definitions, applied: string): Named[] {
  const directive = applied.includes('(') ? definitions.get(directiveName(applied)) : undefined;
  if (directive === undefined) return [];
  return argumentsOf(applied).flatMap(({ name, value }) => namedInEntry(definitions, directive, name.value, value));
}

export function argumentsOf(applied: string): readonly ArgumentNode[] {
  const [operation] = applied.includes('(') ? parse(`query ${applied} { _ }`).definitions : [];
  return (operation?.kind === 'OperationDefinition' && operation.directives?.[0]?.arguments) || [];
}

function namedIn(definitions: Definitions, value: ValueNode, type: string): Named[] {
  if (value.kind === 'ListValue') return value.values.flatMap((item) => namedIn(definitions, item, type));
  const owner = definitions.get(namedType(type));
  if (owner === undefined) return [];
  if (value.kind === 'EnumValue') return namedInEntry(definitions, owner, value.value);
  return value.kind === 'ObjectValue'
    ? value.fields.flatMap((field) => namedInEntry(definitions, owner, field.name.value, field.value))
    : [];
}

function namedInEntry(definitions: Definitions, owner: Definition, name: string, value?: ValueNode): Named[] {
  const member = findMember(owner, name);
  return member === undefined
    ? []
    : [[owner, member], ...(value ? namedIn(definitions, value, member.type ?? '') : [])];
}
