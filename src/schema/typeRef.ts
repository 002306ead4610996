import type { TypeRef } from './model';

/** Stands for a name that the source does not give. It is illegal, so it never passes for a real one. */
export const UNKNOWN_TYPE = '?';

/** Unwraps by counting, so that an illegal name such as `Row[]` stays whole. */
export function namedType(type: TypeRef): string {
  let start = 0;
  let end = type.endsWith('!') ? type.length - 1 : type.length;
  while (type[start] === '[' && type[end - 1] === ']') {
    start += 1;
    end -= type[end - 2] === '!' ? 2 : 1;
  }
  return type.slice(start, end);
}

export function isNonNull(type: TypeRef): boolean {
  return type.endsWith('!');
}

export function nullable(type: TypeRef): TypeRef {
  return isNonNull(type) ? type.slice(0, -1) : type;
}

/** The type of a list's items, or nothing when `type` is no list. */
export function itemType(type: TypeRef): TypeRef | undefined {
  const bare = nullable(type);
  return bare.startsWith('[') && bare.endsWith(']') ? bare.slice(1, -1) : undefined;
}

/** `[Episode!]!` gives "A list (never null) of Episode (never null)". */
export function explainType(type: TypeRef): string {
  const words = explain(type);
  return itemType(type) === undefined ? words : `A${words.slice(1)}`;
}

function explain(type: TypeRef): string {
  const nullability = isNonNull(type) ? 'never null' : 'may be null';
  const item = itemType(type);
  return item === undefined ? `${nullable(type)} (${nullability})` : `a list (${nullability}) of ${explain(item)}`;
}
