import { parseConstValue, type ConstValueNode } from 'graphql';
import { writeLiteral } from '../../schema/literal';
import { findMember, type Member, type Schema, type TypeRef } from '../../schema/model';
import { itemType, namedType } from '../../schema/typeRef';

/** Gives the function that writes an input's default in one form for each value, however a source spelled it. */
export function defaultMeanings({ definitions }: Schema): (input: Member) => string | undefined {
  const known = new Map<Member, string | undefined>();

  function meaningOf(input: Member): string | undefined {
    if (input.defaultValue === undefined) return input.unreadableDefault;
    if (!known.has(input)) {
      // A default can lead back to its own field.
      known.set(input, undefined);
      known.set(input, write(parseConstValue(input.defaultValue), input.type ?? ''));
    }
    return known.get(input);
  }

  function write(node: ConstValueNode, type: TypeRef): string {
    if (node.kind === 'NullValue') return 'null';
    const item = itemType(type);
    if (node.kind === 'ListValue') return `[${node.values.map((value) => write(value, item ?? ''))}]`;
    // A single value stands for a list of one.
    if (item !== undefined) return `[${write(node, item)}]`;
    if (node.kind === 'ObjectValue') {
      const owner = definitions.get(namedType(type));
      const fields = node.fields.flatMap(({ name, value }) => {
        const field = owner && findMember(owner, name.value);
        const text = write(value, field?.type ?? '');
        // Some servers fill in the defaults of nested inputs.
        return field && meaningOf(field) === text ? [] : `${name.value}:${text}`;
      });
      return `{${fields.toSorted()}}`;
    }
    if (node.kind === 'IntValue' && namedType(type) === 'ID') return JSON.stringify(node.value);
    return node.kind === 'IntValue' || node.kind === 'FloatValue' ? exactNumber(node.value) : writeLiteral(node);
  }

  return meaningOf;
}

/** Significant digits and an exponent. A double would take two long integers for one. */
function exactNumber(text: string): string {
  const [, sign = '', whole = '', fraction = '', exponent = '0'] = /^(-?)(\d+)\.?(\d*)(?:e(.*))?$/i.exec(text) ?? [];
  const digits = (whole + fraction).replace(/^0+/, '');
  const significant = digits.replace(/0+$/, '');
  return significant === ''
    ? '0'
    : `${sign}${significant}e${Number(exponent) - fraction.length + digits.length - significant.length}`;
}
