import { parseConstValue } from 'graphql';
import { isObject, listOf, type JsonObject } from '../../common/data/json';
import { isBuiltInName } from '../../schema/builtIns';
import { writeLiteral } from '../../schema/literal';
import { isLegalName } from '../../schema/names';

/** `appliedDirectives` as one-line SDL. The built-in ones are facts of their own, and are left out. */
export function readAppliedDirectives(list: readonly unknown[]): string[] | undefined {
  const named = (items: readonly unknown[]): JsonObject[] =>
    items.filter(isObject).filter(({ name }) => typeof name === 'string' && isLegalName(name));
  const applied = named(list)
    .filter(({ name }) => !isBuiltInName(`@${name}`))
    .map(({ name, args }) => {
      const given = named(listOf(args)).filter(({ value }) => value !== null && value !== undefined);
      return `@${name}${given.length === 0 ? '' : `(${given.map((one) => `${one.name}: ${literalOf(one.value)}`).join(', ')})`}`;
    });
  return applied.length === 0 ? undefined : applied;
}

/** A value should be a literal in a string. Any other is taken as text. */
function literalOf(value: unknown): string {
  const text = (typeof value === 'string' ? value : JSON.stringify(value)).toWellFormed();
  try {
    return writeLiteral(parseConstValue(text));
  } catch {
    return writeLiteral({ kind: 'StringValue', value: text });
  }
}
