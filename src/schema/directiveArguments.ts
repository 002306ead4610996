import { parseConstValue, valueFromASTUntyped } from 'graphql';
import type { JsonObject } from '../common/data/json';

/** The arguments of an applied directive as plain values. Enum values are strings. */
export function directiveArguments(applied: string): JsonObject {
  const start = applied.indexOf('(');
  return start < 0 ? {} : (valueFromASTUntyped(parseConstValue(`{${applied.slice(start + 1, -1)}}`)) as JsonObject);
}
