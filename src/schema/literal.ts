import type { ConstValueNode } from 'graphql';
import { printString } from 'graphql/language/printString.js';
import { DEFAULT_DEPRECATION_REASON } from './builtIns';

/** Writes a value on one line, with its digits as they came. */
export function writeLiteral(node: ConstValueNode): string {
  switch (node.kind) {
    case 'StringValue':
      return printString(node.value);
    case 'NullValue':
      return 'null';
    case 'ListValue':
      return `[${node.values.map(writeLiteral).join(', ')}]`;
    case 'ObjectValue': {
      const fields = node.fields.map((field) => `${field.name.value}: ${writeLiteral(field.value)}`);
      return fields.length === 0 ? '{}' : `{ ${fields.join(', ')} }`;
    }
    default:
      return String(node.value);
  }
}

export function writeDeprecated(reason: string): string {
  return reason === DEFAULT_DEPRECATION_REASON ? '@deprecated' : `@deprecated(reason: ${printString(reason)})`;
}
