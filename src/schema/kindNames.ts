import { plural } from '../common/text/wording';
import type { Kind, Operation } from './model';

export const KIND_NAMES: Readonly<Record<Kind, string>> = {
  object: 'object',
  interface: 'interface',
  union: 'union',
  enum: 'enum',
  input: 'input object',
  scalar: 'scalar',
  directive: 'directive',
};

/** What each kind of search result is called. */
export const ENTRY_NAMES = {
  ...KIND_NAMES,
  field: 'field',
  argument: 'argument',
  inputField: 'input field',
  enumValue: 'enum value',
  guide: 'guide',
} as const;

/** What the members of each kind are called. */
export const MEMBER_NAMES: Readonly<Record<Kind, string>> = {
  object: 'field',
  interface: 'field',
  union: 'member',
  enum: 'enum value',
  input: 'input field',
  scalar: 'member',
  directive: 'argument',
};

/** "1 query", "31 queries". */
export function countOperations(count: number, operation: Operation): string {
  return plural(count, operation).replace('querys', 'queries');
}
