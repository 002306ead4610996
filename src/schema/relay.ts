import { findMember, hasFields, type Definition } from './model';

export const PAGINATION_ARGUMENTS: ReadonlySet<string> = new Set(['first', 'last', 'before', 'after']);

export function isConnection(definition: Definition): boolean {
  return (
    hasFields(definition) &&
    (/connection$/i.test(definition.name) || findMember(definition, 'pageInfo') !== undefined) &&
    (findMember(definition, 'edges') ?? findMember(definition, 'nodes')) !== undefined
  );
}

export function isEdge(definition: Definition): boolean {
  return hasFields(definition) && /edge$/i.test(definition.name) && findMember(definition, 'node') !== undefined;
}

/** The types that Relay's pagination puts between a field and what it lists. */
export function isPagination(definition: Definition): boolean {
  return definition.name === 'PageInfo' || isConnection(definition) || isEdge(definition);
}
