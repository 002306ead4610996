import type { Kind } from './model';

export const KIND_NAMES: Readonly<Record<Kind, string>> = {
  object: 'object',
  interface: 'interface',
  union: 'union',
  enum: 'enum',
  input: 'input object',
  scalar: 'scalar',
  directive: 'directive',
};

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
