import { findMember, hasFields, type Definition } from './model';
import { isConnection, isEdge } from './relay';
import { itemType, namedType } from './typeRef';

export type Lookup = (name: string) => Definition | undefined;

const LIST_NAME = /(?:Connection|Collection|Paginator|Page|List|Results?|_aggregate)$/i;
const LIST_FIELDS = ['edges', 'nodes', 'items', 'data', 'results'];
const PAGING_FIELD = /count|total|pag|cursor|next|more|aggregate|meta|limit|offset/i;
const MOST_FIELDS = 10;

/** The type that a connection, an edge or another pagination wrapper stands for. */
export function listedType(name: string, lookup: Lookup): string | undefined {
  if (!LIST_NAME.test(name) && !/(?:edge|payload)$/i.test(name)) return undefined;
  const wrapper = lookup(name);
  // A search's payload may be a connection in all but its name.
  if (/payload$/i.test(name) && !(wrapper && isConnection(wrapper))) return undefined;
  const typeOf = (owner: Definition | undefined, field: string): string | undefined => {
    const type = owner && findMember(owner, field)?.type;
    return type && namedType(type);
  };
  if (wrapper === undefined || !hasFields(wrapper)) return undefined;
  if (isEdge(wrapper)) return typeOf(wrapper, 'node');
  const isPaged = wrapper.members.length === 1 || wrapper.members.some((member) => PAGING_FIELD.test(member.name));
  // A type with an identity or many fields is a thing of its own, such as a playlist.
  if (!isConnection(wrapper) && (wrapper.members.length > MOST_FIELDS || findMember(wrapper, 'id') || !isPaged))
    return undefined;
  const field = LIST_FIELDS.find((one) => itemType(findMember(wrapper, one)?.type ?? '') !== undefined);
  const item = field && typeOf(wrapper, field);
  return (field === 'edges' && typeOf(lookup(item ?? ''), 'node')) || item;
}
