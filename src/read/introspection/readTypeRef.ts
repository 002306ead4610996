import { isObject } from '../../common/data/json';
import { MAX_NESTING, tooDeep } from '../../common/errors/limits';
import type { TypeRef } from '../../schema/model';
import { UNKNOWN_TYPE } from '../../schema/typeRef';

/** Each list may be wrapped in a non-null, and so may the name at the bottom. */
const MAX_WRAPPERS = 2 * MAX_NESTING + 1;

/** Turns a chain of `ofType` into a type reference. Where the chain is cut off, the name is unknown. */
export function readTypeRef(json: unknown, owner: string): TypeRef {
  let lists = '';
  let closing = '';
  let link = json;
  for (let count = 0; isObject(link) && (link.kind === 'NON_NULL' || link.kind === 'LIST'); count += 1) {
    if (link.kind === 'LIST') {
      lists += '[';
      closing = `]${closing}`;
    } else if (closing[0] !== '!') {
      closing = `!${closing}`;
    }
    if (lists.length > MAX_NESTING || count >= MAX_WRAPPERS) throw tooDeep(`A type in ${owner}`);
    link = link.ofType;
  }
  const name = isObject(link) ? link.name : undefined;
  return lists + (typeof name === 'string' && isWholeName(name) ? name.toWellFormed() : UNKNOWN_TYPE) + closing;
}

/** A name that ends in `!` could not be told from its wrappers. */
function isWholeName(name: string): boolean {
  return name !== '' && !name.endsWith('!');
}
