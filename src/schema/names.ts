import { naturalCompare } from 'graphql/jsutils/naturalCompare.js';
import type { Definition, Member } from './model';
import { namedType } from './typeRef';

const NAME = /^[_A-Za-z]\w*$/;

export function isLegalName(name: string): boolean {
  return NAME.test(name);
}

export function isLegalEnumValue(name: string): boolean {
  return NAME.test(name) && name !== 'true' && name !== 'false' && name !== 'null';
}

export function hasLegalName({ kind, name }: Definition): boolean {
  return NAME.test(kind === 'directive' ? name.slice(1) : name);
}

/** Whether SDL can write a member's name and its type. */
export function isSpellable({ name, type }: Member): boolean {
  if (type === undefined) return isLegalEnumValue(name);
  return NAME.test(name) && NAME.test(namedType(type));
}

/** The order of sorted SDL: natural, case-sensitive and the same in every locale. */
export function compareNames(a: string, b: string): number {
  // Long runs of digits can tie as numbers, and a tie would let the input's order through.
  return naturalCompare(a, b) || compareText(a, b);
}

export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}
